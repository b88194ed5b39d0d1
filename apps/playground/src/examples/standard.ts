import type { Samples } from "./sample.js";

export const standard: Samples = [
  {
    title: "An order",
    template: `{% # Edit anything. The result follows as you type. %}
<h1>Thank you, {{ customer.name | capitalize }}!</h1>

{% assign total = 0 %}
<table>
  {% for item in order.items %}
    {% assign cost = item.price | times: item.count %}
    {% assign total = total | plus: cost %}
    {% render 'row', item: item, cost: cost %}
  {% endfor %}
  <tr><th colspan="2">Total</th><th>€{{ total }}</th></tr>
</table>

{% if total > 30 %}<p>Shipping is <b>free</b>.</p>{% endif %}
<p>Your tea leaves on {{ order.ships | date: '%A, %B %-d' }}.</p>
`,
    partials: {
      row: `<tr>
  <td>{{ item.title | escape }}</td>
  <td>{{ item.count }} × €{{ item.price }}</td>
  <td>€{{ cost }}</td>
</tr>
`,
    },
    data: `{
  "customer": { "name": "tea lover" },
  "order": {
    "ships": "2027-03-12",
    "items": [
      { "title": "Sencha", "price": 8.25, "count": 3 },
      { "title": "Smoked oolong", "price": 11.95, "count": 1 },
      { "title": "Mint & nettle", "price": 4.12, "count": 2 }
    ]
  }
}`,
  },
  {
    title: "Lists and filters",
    template: `{% assign stocked = teas | where: 'stocked' | sort: 'minutes' %}
<h2>{{ stocked.size }} of {{ teas.size }} teas are in stock</h2>
<ol>
  {% for tea in stocked %}
    <li style="color: {% cycle 'teal', 'indigo' %}">
      {{ tea.name }}: {{ tea.minutes }} minutes
      {% if forloop.first %}(the quickest){% endif %}
    </li>
  {% endfor %}
</ol>
<p>Kinds: {{ teas | map: 'kind' | uniq | sort | join: ', ' }}</p>
`,
    data: `{
  "teas": [
    { "name": "Assam", "kind": "black", "minutes": 4, "stocked": true },
    { "name": "Gyokuro", "kind": "green", "minutes": 2, "stocked": true },
    { "name": "Keemun", "kind": "black", "minutes": 3, "stocked": false },
    { "name": "Rooibos", "kind": "herbal", "minutes": 7, "stocked": true }
  ]
}`,
  },
  {
    title: "Ruby's numbers",
    template: `<h2>The same answers as in Ruby</h2>
<table>
  <tr><td>Decimals are exact</td><td>{{ 0.1 | plus: 0.2 }}</td></tr>
  <tr><td>Integers divide down</td><td>{{ 7 | divided_by: whole }}</td></tr>
  <tr><td>Floats stay floats</td><td>{{ 7 | divided_by: float }}</td></tr>
  <tr><td>Integers grow</td><td>{{ large | times: large }}</td></tr>
  <tr><td>An emoji is one character</td><td>{{ '🍵' | size }}</td></tr>
</table>
`,
    data: `{ "whole": 2, "float": 2.0, "large": 9007199254740993 }`,
  },
];

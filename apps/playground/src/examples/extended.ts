import type { Samples } from "./sample.js";

export const extended: Samples = [
  {
    title: "Layouts and blocks",
    template: `{% layout 'base' %}
{% block title %}Brewing · {{ block.super }}{% endblock %}

<p>Steep {{ tea.name }} for {{ tea.minutes }}
  {{ 'minute' if tea.minutes == 1 else 'minutes' }}.</p>
`,
    partials: {
      base: `<h1>{% block title %}The Tea Room{% endblock %}</h1>
<main>{% block %}{% endblock %}</main>
<hr>
<small>{% block footer %}Open every day{% endblock %}</small>
`,
    },
    data: `{ "tea": { "name": "Darjeeling", "minutes": 3 } }`,
  },
  {
    title: "Macros and lambdas",
    template: `{% macro offer tea, note: 'a tin' %}
  <li>{{ tea.name }}: {{ tea.price | money }} {{ note }}</li>
{% endmacro %}

<h2>Under {{ budget | money }}</h2>
{% assign cheap = teas | where: each => each.price < budget %}
<ul>
  {% for tea in cheap %}{% call offer tea %}{% endfor %}
</ul>
<code>{{ { count: cheap.size, sizes: [50, 100] } | json }}</code>
`,
    data: `{
  "budget": 12,
  "teas": [
    { "name": "Genmaicha", "price": 6.5 },
    { "name": "Silver needle", "price": 24 },
    { "name": "Ceylon", "price": 9 }
  ]
}`,
  },
  {
    title: "Locales",
    template: `<table>
  {% for market in markets %}
    {% with locale: market.locale, currency_code: market.currency %}
      <tr>
        <th>{{ market.locale }}</th>
        <td>{{ price | currency }}</td>
        <td>{{ 250 | unit: 'gram' }}</td>
        <td>{{ harvest | datetime: format: 'd MMMM y' }}</td>
      </tr>
    {% endwith %}
  {% endfor %}
</table>
`,
    data: `{
  "price": 1234.5,
  "harvest": "2027-05-02T12:00:00",
  "markets": [
    { "locale": "en-GB", "currency": "GBP" },
    { "locale": "de", "currency": "EUR" },
    { "locale": "pl", "currency": "PLN" }
  ]
}`,
  },
];

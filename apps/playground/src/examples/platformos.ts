import type { Samples } from "./sample.js";

export const platformos: Samples = [
  {
    title: "A function",
    template: `{% function booking = 'bookings/check', params: context.params %}

{% if booking.valid %}
  <h2>A table for {{ booking.guests }} is yours</h2>
{% else %}
  <h2>We cannot book that</h2>
  <ul>
    {% for error in booking.errors %}<li>{{ error }}</li>{% endfor %}
  </ul>
{% endif %}
<code>{{ booking }}</code>
`,
    partials: {
      "bookings/check": `{% liquid
  assign guests = params.guests | plus: 0
  assign booking = { "guests": guests, "errors": [], "valid": true }
  if guests > 8
    assign booking.errors << "Our largest table seats eight"
    assign booking.valid = false
  endif
  return booking
%}
`,
    },
    data: `{ "context": { "params": { "guests": "4" } } }`,
  },
  {
    title: "Hashes and arrays",
    template: `{% liquid
  assign stock = {}
  for delivery in deliveries
    assign tins = stock[delivery.tea] | plus: delivery.tins
    assign stock[delivery.tea] = tins
  endfor
%}
<h2>In stock</h2>
<table>
  {% for entry in stock %}
    <tr><td>{{ entry[0] | humanize }}</td><td>{{ entry[1] }}</td></tr>
  {% endfor %}
</table>
<p><code>{{ stock | json }}</code></p>
`,
    data: `{
  "deliveries": [
    { "tea": "earl_grey", "tins": 12 },
    { "tea": "jasmine_pearls", "tins": 5 },
    { "tea": "earl_grey", "tins": 6 }
  ]
}`,
  },
  {
    title: "Escaping and Markdown",
    template: `<h2>Output is escaped by default</h2>
<p>{{ review.title }}</p>

<h2>Markdown is sanitized</h2>
{{ review.body | markdown }}

<p><small>SHA-256: {{ review.body | digest: 'sha256' | truncate: 19 }}</small></p>
`,
    data: `{
  "review": {
    "title": "<b>Five stars</b> & more",
    "body": "A **malty** cup. <script>alert(1)</script>"
  }
}`,
  },
];

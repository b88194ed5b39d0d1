import type { Samples } from "./sample.js";

export const shopify: Samples = [
  {
    title: "Product cards",
    template: `{% style %}
  article { margin: 12px 0; padding: 4px 16px; border-radius: 8px; background: #f6f1ea }
{% endstyle %}

<h1>{{ collection.title }}</h1>
{% for product in collection.products %}
  {% render 'card', product: product %}
{% endfor %}
`,
    partials: {
      card: `{% doc %}
  @param {product} product - What the card shows
{% enddoc %}
<article id="{{ product.title | handleize }}">
  <h3>{{ product.title | escape }}</h3>
  <p>
    {{ product.price | money }}
    {% if product.compare_at_price > product.price %}
      <s>{{ product.compare_at_price | money }}</s>
    {% endif %}
    {% unless product.available %}· Sold out{% endunless %}
  </p>
</article>
`,
    },
    data: `{
  "shop": { "money_format": "€{{amount_with_comma_separator}}" },
  "collection": {
    "title": "Teaware",
    "products": [
      { "title": "Iron kettle", "price": 6400, "compare_at_price": 7900, "available": true },
      { "title": "Bamboo whisk", "price": 1450, "available": false }
    ]
  }
}`,
  },
  {
    title: "A section and its locale",
    template: `{% section 'basket' %}
`,
    partials: {
      "sections/basket.liquid": `<h2>{{ section.settings.heading }}</h2>
<p>{{ 'basket.items' | t: count: cart.item_count }}</p>
<p><b>{{ cart.total_price | money_with_currency }}</b></p>

{% schema %}
{
  "name": "Basket",
  "settings": [
    { "type": "text", "id": "heading", "label": "Heading", "default": "Your basket" }
  ]
}
{% endschema %}
`,
      "locales/en.default.json": `{
  "basket": {
    "items": { "one": "One tin is waiting", "other": "{{ count }} tins are waiting" }
  }
}
`,
    },
    data: `{ "cart": { "item_count": 3, "total_price": 4275 } }`,
  },
  {
    title: "Colors",
    template: `<h2>Shades of {{ brand }}</h2>
{% for step in (0..5) %}
  {% liquid
    assign amount = step | times: 11
    assign shade = brand | color_lighten: amount
    assign contrast = shade | color_contrast: '#ffffff'
    assign ink = 'black'
    if contrast >= 4.5
      assign ink = 'white'
    endif
  %}
  <div style="padding: 12px; background: {{ shade }}; color: {{ ink }}">
    {{ shade }} · {{ shade | color_to_hsl }}
  </div>
{% endfor %}
`,
    data: `{ "brand": "#7a1f3d" }`,
  },
];

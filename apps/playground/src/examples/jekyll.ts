import type { Samples } from "./sample.js";

export const jekyll: Samples = [
  {
    title: "An archive",
    template: `<h1>{{ site.title }}</h1>
{% assign years = site.posts | group_by_exp: "post", "post.date | date: '%Y'" %}
{% for year in years %}
  <h2>{{ year.name }}</h2>
  <ul>
    {% for post in year.items %}
      {% include entry.html post=post %}
    {% endfor %}
  </ul>
{% endfor %}
`,
    partials: {
      "entry.html": `<li>
  <a href="{{ include.post.url | relative_url }}">{{ include.post.title | smartify }}</a>
  <small>{{ include.post.date | date_to_string: "ordinal" }}</small>
</li>
`,
    },
    data: `{
  "site": {
    "title": "Notes from the kettle",
    "baseurl": "/notes",
    "posts": [
      { "title": "Water isn't just water", "date": "2027-02-03", "url": "/water/" },
      { "title": "A second steep", "date": "2027-01-21", "url": "/second-steep/" },
      { "title": "Clay or glass?", "date": "2026-11-02", "url": "/pots/" }
    ]
  }
}`,
  },
  {
    title: "Markdown",
    template: `<h1 id="{{ page.title | slugify }}">{{ page.title }}</h1>
<p><small>
  {{ page.content | number_of_words }} words on
  {{ page.tags | array_to_sentence_string }}
</small></p>
{{ page.content | markdownify }}
`,
    data: `{
  "page": {
    "title": "Cold brew, slowly",
    "tags": ["summer", "green tea", "patience"],
    "content": "It needs *no* kettle -- only time.\\n\\n1. Fill a jar\\n2. Wait **eight hours**"
  }
}`,
  },
  {
    title: "Highlighted code",
    template: `<style>
  .k { color: crimson } .nf { color: navy } .s2, .mi { color: teal }
</style>
<h2>{{ page.title }}</h2>
{% highlight ruby %}
def steep(minutes = 3)
  sleep minutes * 60
  puts "Ready"
end
{% endhighlight %}
`,
    data: `{ "page": { "title": "A tea timer" } }`,
  },
];

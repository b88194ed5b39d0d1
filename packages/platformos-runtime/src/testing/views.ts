// The pages under `/_tests`. Being Liquid, they escape what they print.

function page(title: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
<style>body { font: 1rem/1.5 system-ui; max-width: 60rem; margin: 2rem auto; padding: 0 1rem } pre { white-space: pre-wrap } .failed { color: #b00020 }</style>
</head>
<body>
<nav><a href="/_tests">Tests</a> · <a href="/_tests/sent_mails">Sent mails</a></nav>
<h1>${title}</h1>
${body}
</body>
</html>
`;
}

const SUMMARY =
  "{% if report.success %}Success{% else %}Failure{% endif %}. Assertions: {{ report.total_assertions }}. Failed: {{ report.total_errors }}. Time: {{ report.duration_ms }}ms";

export const VIEWS = {
  list: page(
    "Tests",
    `<p><a href="/_tests/run">Run all</a></p>
<ul>{% for test in tests %}<li><a href="/_tests/run?name={{ test.name | url_encode }}">{{ test.name }}</a></li>{% else %}<li>There are none.</li>{% endfor %}</ul>`,
  ),
  report: page(
    "Test results",
    `{% for test in results %}
<h2{% unless test.success %} class="failed"{% endunless %}>{{ test.name }}: {% if test.success %}passed{% else %}failed{% endif %}</h2>
<ul class="failed">{% for failure in test.failures %}<li>{{ failure.field }}: {{ failure.message }}</li>{% endfor %}</ul>
{% if test.error %}<pre class="failed">{{ test.error }}</pre>{% endif %}
{% print test.output %}
{% endfor %}
<p><strong>${SUMMARY}</strong></p>`,
  ),
  textReport: `{% for test in results %}{% print test.name %}: {% if test.success %}passed{% else %}failed{% endif %}
{% for failure in test.failures %}  {% print failure.field %}: {% print failure.message %}
{% endfor %}{% if test.error %}{% print test.error %}
{% endif %}{% endfor %}${SUMMARY}
`,
  mails: page(
    "Sent mails",
    `<table>
<tr><th>Subject</th><th>To</th><th>Sent at</th></tr>
{% for mail in mails %}<tr><td><a href="/_tests/sent_mails/{{ mail.id }}">{{ mail.options.subject | default: '(no subject)' }}</a></td><td>{{ mail.options.to | join: ', ' }}</td><td>{{ mail.created_at }}</td></tr>
{% endfor %}</table>
<p>{% if number > 1 %}<a href="?page={{ number | minus: 1 }}">Newer</a> {% endif %}{% if has_more %}<a href="?page={{ number | plus: 1 }}">Older</a>{% endif %}</p>`,
  ),
  mail: page(
    "Sent mail",
    `<dl><dt>Subject</dt><dd>{{ mail.options.subject }}</dd><dt>From</dt><dd>{{ mail.options.from | join: ', ' }}</dd><dt>To</dt><dd>{{ mail.options.to | join: ', ' }}</dd><dt>Sent at</dt><dd>{{ mail.created_at }}</dd></dl>
<hr>
{% print mail.content %}`,
  ),
} as const;

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, folderWith, run } from "./support.js";

const PAGE = `{% # Translators: a drink %}
{{ 'Tea' | t }}|{{ 'Café "\\ 100%' | gettext }}|{{ 'Open' | pgettext: 'verb' }}
{% translate count: 2 %}{{ count }} cup{% plural %}{{ count }} cups{% endtranslate %}
{{ 'Two
lines' | t }}`;

test("msgfmt accepts an extracted POT, and the MO of its translation renders", () => {
  const folder = folderWith({ "views/my page.liquid": PAGE, "views/other.liquid": "{{ 'Tea' | t }}" });
  expect(decant(folder, ["extract", "views", "--out", "messages.pot"])).toMatchObject({ status: 0, stderr: "" });
  run(folder, "msgfmt", "--check", "--output-file", "empty.mo", "messages.pot");

  const translated = readFileSync(join(folder, "messages.pot"), "utf8")
    .replace('msgid "Tea"\nmsgstr ""', 'msgid "Tea"\nmsgstr "Tee"')
    .replace('msgstr[0] ""\nmsgstr[1] ""', 'msgstr[0] "%(count)s Tasse"\nmsgstr[1] "%(count)s Tassen"');
  writeFileSync(join(folder, "de.po"), translated);
  run(folder, "msgfmt", "--check", "--output-file", "de.mo", "de.po");
  expect(decant(folder, ["render", "views/my page.liquid", "--translations", "de.mo", "--locale", "de"]).stdout).toBe(
    '\nTee|Café "\\ 100%|Open\n2 Tassen\nTwo\nlines',
  );
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { environment, standard } from "@decant/liquid";
import { translate } from "@decant/translate";
import { onTestFinished } from "vitest";

export const envWith = (options = {}) => environment().use(standard(), translate(options)).build();

/** A folder that lasts for the test, and a function that writes a file into it and gives its path. */
export function scratch(): [string, (name: string, content: string | Uint8Array) => string] {
  const root = mkdtempSync(join(tmpdir(), "decant-catalogs-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
    return join(root, name);
  };
  return [root, write];
}

export const POLISH = String.raw`# A translator's remark
msgid ""
msgstr ""
"Project-Id-Version: shop\nPO-Revision-Date: 2026-03-14 15:30+0000\nLast-Translator: A\nLanguage-Team: B\n"
"Language: pl\nMIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<10 || n%100>=20) ? 1 : 2);\n"

msgid "A cup"
msgid_plural "%(count)s cups"
msgstr[0] "Filiżanka"
msgstr[1] "%(count)s filiżanki"
msgstr[2] "%(count)s filiżanek"

msgctxt "verb"
msgid "Open"
msgstr "Otwórz"

#, fuzzy
msgid "Guess"
msgstr "Zgadnij"

msgid "Missing"
msgstr ""

#, fuzzy
#~ msgid "Old"
#~ msgstr "Stary"

msgid "constructor"
msgstr "\"\101\x42\" \\ \t"
`;

const POLISH_PAGE = `{% for n in counts %}{{ 'A cup' | ngettext: '%(count)s cups', n }}, {% endfor -%}
{{ 'Open' | pgettext: 'verb' }} {{ 'Open' | t }} {{ 'Guess' | t }} {{ 'Missing' | t }} {{ 'Old' | t }} {{ 'constructor' | t }}`;

export const POLISH_OUTPUT = 'Filiżanka, 22 filiżanki, 12 filiżanek, Otwórz Open Guess Missing Old "AB" \\ \t';

export const renderPolish = (catalogs) =>
  envWith({ catalogs }).renderSync(POLISH_PAGE, { counts: [1, 22, 12] }, { locale: "pl-PL" });

import { type Context, defineFilter, type FilterDefinition, SafeString } from "@decant/core";
import { after, escapeHtml, toText } from "@decant/core/values";
import { toJson } from "../../values/json.js";
import { isContainer, textOf } from "../../values/printing.js";
import { optionsParameter } from "../operands.js";
import { settingsOf } from "../snapshot.js";

const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#[xX]([\da-fA-F]{1,6}));/g;
const NAMED: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Ruby's `CGI.unescapeHTML`, which knows only the names that XML has. */
export function unescapeHtml(text: string, context: Context): string {
  context.work(8 * text.length);
  return text.replace(ENTITY, (entity, name?: string, decimal?: string, hexadecimal?: string) => {
    if (name) return NAMED[name] as string;
    const code = Number(decimal ?? `0x${hexadecimal}`);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? entity : String.fromCodePoint(code);
  });
}

const htmlSafe = defineFilter({
  name: "html_safe",
  description: "Marks text as HTML, so that it is printed unescaped. Entities are decoded first, unless `raw_text`.",
  example: ["{{ '<b>tea</b>' | html_safe }}", "<b>tea</b>"],
  input: "any",
  parameters: [optionsParameter({ raw_text: "boolean" })],
  returns: "string",
  apply(input, options, context) {
    // What is escaped in markup that is safe already is users' text.
    if (input instanceof SafeString) return input;
    if (isContainer(input)) return after(toJson(input, context), (json) => new SafeString(json));
    return after(toText(input, context), (text) =>
      after(
        settingsOf(options, context),
        (is) => new SafeString(is.flag("raw_text") ? text : unescapeHtml(text, context)),
      ),
    );
  },
});

const rawEscapeString = defineFilter({
  name: "raw_escape_string",
  description: "Escapes text for HTML, even text that is marked as safe.",
  example: ["{{ '<b>' | html_safe | raw_escape_string }}", "&lt;b&gt;"],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: (value, context) => after(textOf(value, context), (text) => escapeHtml(text, context)),
});

const newLineToBr = defineFilter({
  name: "new_line_to_br",
  aliases: ["nl2br"],
  description: "Puts `<br />` in place of each line break. Deprecated in favour of `newline_to_br`.",
  deprecated: { replacement: "newline_to_br" },
  example: ["{{ 'a%0Ab' | url_decode | new_line_to_br }}", "a<br />b"],
  input: "string",
  returns: "string",
  safety: "builds",
  apply: (text) => text.replace(/\r?\n/g, "<br />"),
});

const SCRIPT_ESCAPES = new Map([
  ...[..."\\\"'`$"].map((character) => [character, `\\${character}`] as const),
  ["</", "<\\/"],
  ["\r\n", "\\n"],
  ["\r", "\\n"],
  ["\n", "\\n"],
  ["\u2028", "&#x2028;"],
  ["\u2029", "&#x2029;"],
]);

const escapeJavascript = defineFilter({
  name: "escape_javascript",
  description: "Escapes quotes, backslashes, line breaks and `</` for a string in JavaScript. Safe text stays safe.",
  example: [`{{ 'say "tea"' | escape_javascript | html_safe }}`, 'say \\"tea\\"'],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: (text) => text.replace(/<\/|\r\n|[\\"'`$\r\n\u2028\u2029]/g, (found) => SCRIPT_ESCAPES.get(found) as string),
});

const SCRIPT_UNESCAPES = new Map([...SCRIPT_ESCAPES].map(([plain, escaped]) => [escaped, plain]));

const unescapeJavascript = defineFilter({
  name: "unescape_javascript",
  description: "Undoes `escape_javascript`.",
  example: ["{{ '$5' | escape_javascript | unescape_javascript }}", "$5"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: (text) => text.replace(/<\\\/|\\[\\"'`$n]|&#x202[89];/g, (found) => SCRIPT_UNESCAPES.get(found) as string),
});

export const ESCAPING: readonly FilterDefinition[] = [
  htmlSafe,
  rawEscapeString,
  newLineToBr,
  escapeJavascript,
  unescapeJavascript,
];

// gettext-parser reads PO files too, but drops C's escapes, rejects a message called `constructor`,
// and gives no line for most faults.
import { LiquidError } from "@decant/core";
import type { Entry } from "gettext-parser";

const TOKEN = /\s+|#.*|(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)(?![\w[])|"([^"\\\n]*(?:\\[\s\S][^"\\\n]*)*)"/y;
const ESCAPE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+)|\\([\s\S])/g;
const ESCAPED: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  '"': '"',
  "\\": "\\",
  "\n": "",
};

/** A keyword, and the strings that follow it. */
interface Field {
  readonly keyword: string;
  readonly offset: number;
  readonly isFuzzy: boolean;
  value?: string;
}

type Fail = (reason: string, offset: number) => never;

/** The entries of a PO file, with its header, and without the messages that are obsolete or fuzzy. */
export function parsePo(text: string, name: string): Entry[] {
  const fail: Fail = (reason, offset) => {
    throw new LiquidError("invalid-data", `Invalid PO: ${reason}`, { source: { text, name }, offset });
  };
  const fields = fieldsOf(text, fail);
  let next = 0;
  const has = (keyword: string): boolean => fields[next]?.keyword === keyword;
  const take = (keyword: string): string => {
    const field = fields[next++];
    if (field?.keyword !== keyword) return fail(`expected ${keyword}`, field?.offset ?? text.trimEnd().length);
    return field.value ?? fail(`${keyword} has no text`, field.offset);
  };

  const entries: Entry[] = [];
  const seen = new Set<string>();
  while (next < fields.length) {
    const { offset, isFuzzy } = fields[next] as Field;
    const msgctxt = has("msgctxt") ? take("msgctxt") : undefined;
    const msgid = take("msgid");
    const plural = has("msgid_plural") ? take("msgid_plural") : undefined;
    const msgstr = [take(plural === undefined ? "msgstr" : "msgstr[0]")];
    while (plural !== undefined && fields[next]?.keyword.startsWith("msgstr"))
      msgstr.push(take(`msgstr[${msgstr.length}]`));
    if (seen.size === seen.add(JSON.stringify([msgctxt, msgid])).size)
      fail(`the message '${msgid.slice(0, 80)}' is defined twice`, offset);
    if (!isFuzzy || msgid === "") entries.push({ msgctxt, msgid, msgstr });
  }
  return entries;
}

function fieldsOf(text: string, fail: Fail): Field[] {
  const fields: Field[] = [];
  let isFuzzy = false;
  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const [token, keyword, quoted] =
      TOKEN.exec(text) ??
      fail(text[offset] === '"' ? "this string has no closing quote" : "expected a keyword or a string", offset);
    if (keyword !== undefined) fields.push({ keyword, offset, isFuzzy });
    else if (quoted !== undefined) {
      const field = fields.at(-1) ?? fail("expected msgid", offset);
      field.value = (field.value ?? "") + unescaped(quoted, offset + 1, fail);
    }
    // The flags above an obsolete entry belong to it, and not to the next.
    if (keyword !== undefined || token.startsWith("#~")) isFuzzy = false;
    else if (/^#,.*\bfuzzy\b/.test(token)) isFuzzy = true;
  }
  return fields;
}

/** Octal and hexadecimal escapes are bytes of UTF-8. */
function unescaped(quoted: string, offset: number, fail: Fail): string {
  const byte = (code: string): number =>
    code.startsWith("x") ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8);
  return quoted.replace(ESCAPE, (sequence, bytes: string | undefined, letter: string, at: number) =>
    bytes
      ? Buffer.from(bytes.split("\\").slice(1).map(byte)).toString()
      : (ESCAPED[letter] ?? fail(`'${sequence}' is not an escape`, offset + at)),
  );
}

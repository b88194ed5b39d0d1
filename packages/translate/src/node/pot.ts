import { type Entry, po, type Table } from "gettext-parser";
import type { ExtractedMessage } from "../extract.js";

/** A POT file, with each message once and all the places where it stands. It has no date, so equal input gives an equal file. */
export function toPot(messages: readonly ExtractedMessage[]): string {
  const translations: Table["translations"] = Object.create(null);
  for (const { id, plural, context = "", templateName = "", line, note } of messages) {
    translations[context] ??= Object.create(null) as Record<string, Entry>;
    const earlier = translations[context][id];
    const pluralId = earlier?.msgid_plural ?? plural;
    const add = (lines: string | undefined, addition: string | undefined): string =>
      [...new Set([...(lines?.split("\n") ?? []), addition])].filter(Boolean).join("\n");
    translations[context][id] = {
      msgid: id,
      msgctxt: context || undefined,
      msgid_plural: pluralId,
      msgstr: pluralId === undefined ? [""] : ["", ""],
      comments: {
        reference: add(earlier?.comments?.reference, `${templateName.replace(/\s/g, "_")}:${line}`),
        extracted: add(earlier?.comments?.extracted, note),
        flag: isPythonFormat(id + (pluralId ?? "")) ? "python-format" : "",
      },
    };
  }
  const headers = {
    "Project-Id-Version": "PACKAGE VERSION",
    "PO-Revision-Date": "YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator": "FULL NAME <EMAIL@ADDRESS>",
    "Language-Team": "LANGUAGE <LL@li.org>",
    Language: "",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": "nplurals=2; plural=(n != 1);",
  };
  return po.compile({ charset: "utf-8", headers, translations }).toString();
}

/** The flag lets gettext's tools check that a translation keeps the placeholders. */
function isPythonFormat(text: string): boolean {
  const rest = text.replace(/%%/g, "");
  return rest.includes("%(") && !/%(?!\([\w-]+\)[sd])/.test(rest);
}

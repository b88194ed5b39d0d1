// Hashes and XML, by the conventions of Ruby's XmlSimple.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, escapeHtml, TextBuilder } from "@decant/core/values";
import { attributesText, markupName } from "../html/attributes.js";
import { optionsParameter, wrongType } from "../operands.js";
import { type Entry, isSettledHash, settingsOf, settledEntries, settledText, snapshot } from "../snapshot.js";

const parseXml = defineFilter({
  name: "parse_xml",
  aliases: ["xml_to_hash"],
  description:
    "Reads XML into a hash. Each element stands in an array, unless `force_array` is false, and text beside attributes is under `content`. Entities that a DTD declares are an error.",
  example: [`{{ '<tea cups="2">Assam</tea>' | parse_xml | json }}`, '{"tea":[{"cups":"2","content":"Assam"}]}'],
  input: "string",
  parameters: [optionsParameter({ attr_prefix: "boolean", force_array: "boolean" })],
  returns: "any",
  async apply(text, options, context) {
    const { readXml } = await context.wait(import("./read-xml.js"));
    return readXml(text, await settingsOf(options, context), context);
  },
});

const toXml = defineFilter({
  name: "to_xml",
  aliases: ["to_xml_rc"],
  description:
    "Writes a hash as XML, the other way from `parse_xml`. A plain value in an inner hash is an attribute, or with `attr_prefix` only if its key starts with `@`.",
  example: [`{{ '{"tea": {"cups": 2}}' | parse_json | to_xml | html_safe: raw_text: true }}`, '<tea cups="2" />\n'],
  input: "any",
  parameters: [optionsParameter({ attr_prefix: "boolean" })],
  returns: "string",
  apply: (input, options, context) =>
    after(snapshot(input, context), (value) =>
      after(settingsOf(options, context), (settings) => {
        if (!Array.isArray(value) && !isSettledHash(value)) throw wrongType("a hash or an array", value);
        const writer = new XmlWriter(settings.flag("attr_prefix"), context);
        writer.addMembers(Array.isArray(value) ? [["anon", value]] : settledEntries(value), "");
        return writer.text.toString();
      }),
    ),
});

function escapeXml(text: string, context: Context): string {
  return escapeHtml(text, context).replaceAll("&#39;", "&apos;");
}

class XmlWriter {
  readonly text: TextBuilder;

  constructor(
    readonly hasPrefixes: boolean,
    readonly context: Context,
  ) {
    this.text = new TextBuilder(context);
  }

  addMembers(members: readonly Entry[], indent: string): void {
    for (const [name, value] of members)
      for (const item of Array.isArray(value) ? value : [value]) this.#addElement(markupName(name), item, indent);
  }

  #addElement(name: string, value: unknown, indent: string): void {
    const { text, context } = this;
    const attributes: Entry[] = [];
    const children: Entry[] = Array.isArray(value) ? [["anon", value]] : [];
    let content = Array.isArray(value) || isSettledHash(value) ? undefined : value;
    for (const [key, inner] of isSettledHash(value) ? settledEntries(value) : []) {
      if (Array.isArray(inner) || isSettledHash(inner)) children.push([key, inner]);
      else if (key === "content") content = inner;
      else if (!this.hasPrefixes || key.startsWith("@")) attributes.push([key.replace(/^@/, ""), inner]);
      else children.push([key, inner]);
    }
    text.add(`${indent}<${name}${attributesText(attributes, context, escapeXml)}`);
    if (content === undefined && children.length === 0) text.add(" />\n");
    else {
      text.add(`>${escapeXml(settledText(content, context), context)}${children.length > 0 ? "\n" : ""}`);
      this.addMembers(children, `${indent}  `);
      text.add(`${children.length > 0 ? indent : ""}</${name}>\n`);
    }
  }
}

export const XML: readonly FilterDefinition[] = [parseXml, toXml];

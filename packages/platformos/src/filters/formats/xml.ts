// Hashes and XML, by the conventions of Ruby's XmlSimple.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, escapeHtml, hashFrom, TextBuilder } from "@decant/core/values";
import type { XmlElement, XmlText } from "@rgrove/parse-xml";
import { attributesText, markupName } from "../html/attributes.js";
import { invalid, optionsParameter, refusal, wrongType } from "../operands.js";
import {
  type Entry,
  isSettledHash,
  type Settings,
  settingsOf,
  settledEntries,
  settledText,
  snapshot,
} from "../snapshot.js";

const DEEPEST = 100;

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
    const library = await context.wait(import("@rgrove/parse-xml"));
    const settings = await settingsOf(options, context);
    context.allocate(8 * text.length);
    context.work(100 * text.length);
    let root: XmlElement;
    try {
      root = library.parseXml(text.trimStart()).root as XmlElement;
    } catch (error) {
      throw refusal("Invalid XML", error);
    }
    return folded([[localName(root), contentOf(root, settings, 0), true]], settings);
  },
});

type Member = readonly [name: string, value: unknown, isElement: boolean];

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

function contentOf(element: XmlElement, settings: Settings, depth: number): unknown {
  if (depth > DEEPEST) throw invalid(`The XML nests more than ${DEEPEST} elements deep`);
  const prefix = settings.flag("attr_prefix") ? "@" : "";
  const members = Object.entries(element.attributes).map(([name, value]): Member => [prefix + name, value, false]);
  const children = element.children.filter((node): node is XmlElement => node.type === "element");
  const texts = element.children.filter((node): node is XmlText => node.type === "text").map(({ text }) => text);
  const filled = texts.filter((text) => /\S/.test(text));
  if (members.length + children.length === 0) return filled.length > 0 ? texts.join("") : {};
  for (const child of children) members.push([localName(child), contentOf(child, settings, depth + 1), true]);
  for (const text of children.length > 0 ? filled : texts) members.push(["content", text, false]);
  const isList =
    (members.length > 1 || settings.flag("force_array", true)) &&
    members.every(([name, , isElement]) => isElement && name === "anon");
  return isList ? members.map(([, value]) => value) : folded(members, settings);
}

function folded(members: readonly Member[], settings: Settings): unknown {
  const groups = new Map<string, Member[]>();
  for (const member of members) groups.get(member[0])?.push(member) ?? groups.set(member[0], [member]);
  return hashFrom(
    Array.from(groups, ([name, group]) => {
      const [, value, isElement] = group[0] as Member;
      const isList = group.length > 1 || (isElement && (settings.flag("force_array", true) || Array.isArray(value)));
      return [name, isList ? group.map(([, each]) => each) : value];
    }),
  );
}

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

import type { Context } from "@decant/core";
import { hashFrom } from "@decant/core/values";
import { parseXml, type XmlElement, type XmlText } from "@rgrove/parse-xml";
import { invalid, refusal } from "../operands.js";
import type { Settings } from "../snapshot.js";

const DEEPEST = 100;

/** The parser reads no DTD, so no entity can expand or name a file. */
export function readXml(text: string, settings: Settings, context: Context): unknown {
  context.allocate(8 * text.length);
  context.work(100 * text.length);
  let root: XmlElement;
  try {
    root = parseXml(text.trimStart()).root as XmlElement;
  } catch (error) {
    throw refusal("Invalid XML", error);
  }
  return folded([[localName(root), contentOf(root, settings, 0), true]], settings);
}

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

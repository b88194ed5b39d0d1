// URI templates, by RFC 6570.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, hashFrom, sliceCharacters, TextBuilder } from "@decant/core/values";
import { hashOf } from "../operands.js";
import { matcherFor } from "../regexp/filters.js";
import { type Entry, isSettledHash, type SettledHash, settledEntries, settledText, snapshot } from "../snapshot.js";
import { percentDecoded, percentEncoded } from "./percent.js";

interface Operator {
  readonly lead: string;
  readonly separator: string;
  readonly isNamed?: true;
  readonly keepsReserved?: true;
}

interface Variable {
  readonly name: string;
  readonly isExploded: boolean;
  readonly length: number | undefined;
}

interface Expression extends Operator {
  readonly variables: readonly Variable[];
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  "": { lead: "", separator: "," },
  "+": { lead: "", separator: ",", keepsReserved: true },
  "#": { lead: "#", separator: ",", keepsReserved: true },
  ".": { lead: ".", separator: "." },
  "/": { lead: "/", separator: "/" },
  ";": { lead: ";", separator: ";", isNamed: true },
  "?": { lead: "?", separator: "&", isNamed: true },
  "&": { lead: "&", separator: "&", isNamed: true },
};

function partsOf(template: string, context: Context): (string | Expression)[] {
  context.work(64 * template.length);
  context.reserveItems(template.length);
  return template.split(/\{([+#./;?&]?\w[\w.%,:*-]*)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    const sign = /^\w/.test(part) ? "" : part.charAt(0);
    const variables = part
      .slice(sign.length)
      .split(",")
      .map((spelling): Variable => {
        const [name = "", length] = spelling.replace(/\*$/, "").split(":");
        return { name, isExploded: spelling.endsWith("*"), length: Number(length) || undefined };
      });
    return { ...(OPERATORS[sign] as Operator), variables };
  });
}

function expansions(
  operator: Operator,
  { name, isExploded, length }: Variable,
  value: unknown,
  context: Context,
): string[] {
  const escaped = operator.keepsReserved ? /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\dA-Fa-f]{2})/g : /[^\w.~-]/g;
  const encoded = (part: unknown): string => percentEncoded(settledText(part, context), escaped, context);
  const named = (text: string): string =>
    !operator.isNamed ? text : text || operator.lead !== ";" ? `${name}=${text}` : name;
  if (value === null) return [];
  if (!Array.isArray(value) && !isSettledHash(value))
    return [named(encoded(length ? sliceCharacters(settledText(value, context), 0, length) : value))];
  const pairs = Array.isArray(value) ? undefined : settledEntries(value).map((pair) => pair.map(encoded));
  const items = pairs?.flat() ?? (value as unknown[]).map(encoded);
  context.reserve(items.length * name.length);
  if (isExploded) return pairs?.map((pair) => pair.join("=")) ?? items.map(named);
  return items.length > 0 ? [named(items.join(","))] : [];
}

const expandUrlTemplate = defineFilter({
  name: "expand_url_template",
  description: "Fills in a URI template of RFC 6570.",
  example: ["{{ '/teas/{kind}{?q}' | expand_url_template: kind: 'green', q: 'a b' }}", "/teas/green?q=a%20b"],
  input: "string",
  parameters: [{ name: "values", type: "any", keys: [], description: "A hash, or named arguments" }],
  returns: "string",
  apply: (template, values, context) =>
    after(snapshot(hashOf(values), context), (hash) => {
      const known = new Map(settledEntries(hash as SettledHash));
      const url = new TextBuilder(context);
      for (const part of partsOf(template, context)) {
        if (typeof part === "string") url.add(part);
        else {
          let count = 0;
          for (const variable of part.variables)
            for (const piece of expansions(part, variable, known.get(variable.name) ?? null, context))
              url.add((count++ ? part.separator : part.lead) + piece);
        }
      }
      return url.toString();
    }),
});

const UNRESERVED = "(?:[\\w.~-]|%\\h\\h)";
const RESERVED = "(?:[\\w.~:/?#\\[\\]@!$&'()*+,;=-]|%\\h\\h)";

function literal(text: string): string {
  return text.replace(/[^\w\x80-\uFFFF]/g, "\\$&");
}

/** A pattern with a group for each variable. It finds what Ruby's Addressable finds. */
function patternOf({ lead, separator, isNamed, keepsReserved, variables }: Expression): string {
  const joint = literal(separator);
  const value = keepsReserved
    ? `${RESERVED}*?`
    : isNamed
      ? `${UNRESERVED}*=${lead === ";" ? "?" : ""}${UNRESERVED}*?`
      : `${UNRESERVED}*?`;
  const groups = variables.map(({ isExploded }) => (isExploded ? `(${value}(?:${joint}?${value})*)?` : `(${value})?`));
  return `(?:|${literal(lead)}${groups.join(`${joint}?`)})`;
}

function extracted(url: string, template: string, context: Context): Entry[] | undefined {
  const parts = partsOf(template, context);
  const pattern = parts.map((part) => (typeof part === "string" ? literal(part) : patternOf(part))).join("");
  const groups = matcherFor(`\\A${pattern}\\z`, "", url, context).find(0)?.groups.slice(1);
  if (!groups) return undefined;
  const decoded = (text: string): string => percentDecoded(text, context);
  const pair = (text: string): Entry => {
    const [name = "", value = ""] = text.split("=");
    return [decoded(name), decoded(value)];
  };
  const entries = new Map<string, unknown>();
  for (const { variables, isNamed, separator } of parts.filter((part) => typeof part !== "string")) {
    for (const { name, isExploded } of variables) {
      const text = groups.shift() ?? null;
      const pieces = text?.split(separator) ?? [];
      while (pieces.at(-1) === "") pieces.pop();
      if (!entries.has(name)) entries.set(name, null);
      if (text === null) continue;
      if (isExploded) entries.set(name, isNamed ? hashFrom(pieces.map(pair)) : pieces.map(decoded));
      else entries.set(...(isNamed ? pair(text) : ([name, decoded(text)] as const)));
    }
  }
  return [...entries];
}

const extractUrlParams = defineFilter({
  name: "extract_url_params",
  description:
    "The values with which a URI template, or the first of several that fits, gives the URL. If none fits, the hash is empty.",
  example: ["{{ '/teas/7' | extract_url_params: '/teas/{id}' | json }}", '{"id":"7"}'],
  input: "string",
  parameters: [{ name: "templates", type: "list" }],
  returns: "any",
  apply: (url, templates, context) =>
    after(snapshot(templates, context), (settled) => {
      for (const template of settled as unknown[]) {
        const entries = extracted(url, settledText(template, context), context);
        if (entries) return hashFrom(entries);
      }
      return {};
    }),
});

export const URL_TEMPLATES: readonly FilterDefinition[] = [expandUrlTemplate, extractUrlParams];

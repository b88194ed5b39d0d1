import { withoutTags } from "../values/html.js";
import { decomposed } from "../values/urls.js";
import type { Product, Resource } from "./records.js";

const MOST_WORDS = 50;

interface Term {
  readonly field: string | undefined;
  readonly text: string;
  readonly isExcluded: boolean;
}

type Searched = Resource & Partial<Pick<Product, "vendor" | "type" | "tags" | "variants">>;

const FIELDS = new Map<string, (item: Searched) => readonly (string | undefined)[]>([
  ["title", ({ title }) => [title]],
  ["handle", ({ handle }) => [handle]],
  ["vendor", ({ vendor }) => [vendor]],
  ["product_type", ({ type }) => [type]],
  ["tag", ({ tags = [] }) => tags],
  ["variants.title", ({ variants = [] }) => variants.map(({ title }) => title)],
  ["variants.sku", ({ variants = [] }) => variants.map(({ sku }) => sku)],
  ["body", ({ body }) => [withoutTags(body)]],
]);

const fullTexts = new WeakMap<Searched, string>();

/** Without case or accents. */
function folded(text: string): string {
  return decomposed(text).replace(/\p{M}/gu, "").toLowerCase();
}

function fullText(item: Searched): string {
  const text = fullTexts.get(item) ?? folded([...FIELDS.values()].flatMap((read) => read(item)).join("\n"));
  fullTexts.set(item, text);
  return text;
}

/** Alternatives, each a list of terms that must all hold. */
function parse(query: string): Term[][] {
  const alternatives: Term[][] = [[]];
  for (const [word, minus, field, quoted, bare] of [...query.matchAll(/(-)?(?:([\w.]+):)?(?:"([^"]*)"|(\S+))/g)].slice(
    0,
    MOST_WORDS,
  )) {
    const isField = field === "id" || FIELDS.has(field ?? "");
    const text = folded((field && !isField ? `${field}:` : "") + (quoted ?? bare)).replaceAll("*", "");
    if (word === "OR") alternatives.push([]);
    else if (word !== "AND")
      alternatives.at(-1)?.push({ field: isField ? field : undefined, text, isExcluded: minus !== undefined });
  }
  return alternatives.filter((terms) => terms.length > 0);
}

function has(item: Searched, { field, text }: Term): boolean {
  if (field === "id") return String(item.id) === text;
  return startsWordIn(field ? folded(FIELDS.get(field)?.(item).join("\n") ?? "") : fullText(item), text);
}

/** Only scripts with case are taken to set their words apart. */
function startsWordIn(whole: string, text: string): boolean {
  let at = whole.indexOf(text);
  while (text !== "" && at > 0 && /\p{Ll}/u.test(whole.charAt(at - 1))) at = whole.indexOf(text, at + 1);
  return at !== -1;
}

/** The items that match, with those whose title does first. It knows phrases in quotes, `-word`, `field:word` and `OR`. */
export function search<Item extends Searched>(items: readonly Item[], query: string): Item[] {
  const alternatives = parse(query);
  const found = items.filter((item) =>
    alternatives.some((terms) => terms.every((term) => has(item, term) !== term.isExcluded)),
  );
  const isInTitle = (item: Item): boolean => alternatives.flat().some((term) => has(item, { ...term, field: "title" }));
  return [...found.filter(isInTitle), ...found.filter((item) => !isInTitle(item))];
}

// What stands at the cursor. A word is put in there, the markup is finished in a few likely ways, and the
// engine's own parser says what the word turned out to be. So plugins' syntax needs no code here.
import type { Project, SourceFile } from "@decant/check";
import { type Catalog, type Reference, variantOf } from "@decant/check/editor";
import type { Expression, ExpressionKinds, FilterCall, Name, Node, Span, Tag } from "@decant/core";

const MARK = "decantcursor";
const ENDINGS = ["", "'", '"', ": 0", "=0", "]", "']", '"]', ")", "..0)"];

interface Found {
  /** The file with the word in it. Up to the cursor, its offsets are those of the real one. */
  readonly file: SourceFile;
  readonly node: Node;
  /** The name, or the text between the quotes, and its span in the real file. */
  readonly text: string;
  readonly span: Span;
}

type Role =
  | { readonly role: "tag" | "filter" | "text" }
  | { readonly role: "translation"; readonly audience: Catalog["audience"] }
  /** A file that the flavor knows to be named here, and where it would be. */
  | { readonly role: "reference"; readonly reference: Reference; readonly paths: readonly string[] }
  | { readonly role: "argument"; readonly owner: FilterCall | Tag }
  | { readonly role: "partial"; readonly tag: Tag }
  | {
      readonly role: "variable";
      readonly variable: ExpressionKinds["variable"];
      /** The keys before this one. */
      readonly path: readonly (Name | Expression)[];
    };

export type Place = Found & Role;

/** Nothing in text, in a comment, or where the grammar takes no name. */
export function placeAt(original: SourceFile, offset: number, project: Project): Place | undefined {
  let guess: Place | undefined;
  for (const text of attempts(original, offset)) {
    const file = variantOf(original, text);
    const place =
      resourceIn(file, offset, project) ?? (file.type === "liquid" ? markupIn(file, offset, project) : undefined);
    if (place && !isReadLaxly(place)) return place;
    guess ??= place;
  }
  return guess;
}

/** The lax rules make something of anything, so another ending may show better what is meant. */
function isReadLaxly(place: Place): boolean {
  const statement = ancestorsOf(place).find(({ kind }) => kind === "output" || kind === "tag" || kind === "branch");
  if (!statement) return false;
  const { start, end } = "markupSpan" in statement ? statement.markupSpan : statement;
  return place.file.liquid.warnings.some(({ offset = -1 }) => start <= offset && offset <= end);
}

export function ancestorsOf({ file, node }: Found): Node[] {
  const ancestors: Node[] = [];
  for (let outer = file.liquid.parentOf(node); outer; outer = file.liquid.parentOf(outer)) ancestors.push(outer);
  return ancestors;
}

function* attempts({ text, type, language }: SourceFile, offset: number): Generator<string> {
  const { tag, output } = language.environment.options.delimiters;
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  const [last, earlier] = [tag, output]
    .map(([open, close]) => ({ open, close, start: before.lastIndexOf(open) }))
    .filter(({ start, close }) => start > before.lastIndexOf(close))
    .sort((left, right) => right.start - left.start);
  if (!last || type !== "liquid") {
    // Data and front matter name files and translations too.
    yield before + MARK + after;
    return;
  }
  const word = /^[\w-]*\w/.exec(after)?.[0] ?? "";
  const closedAt = after.indexOf(last.close);
  const rest = closedAt >= 0 && !after.slice(0, closedAt).includes(last.open) ? [after] : [];
  // A delimiter that was left open further up would swallow this one.
  const starts = earlier ? [before, blanked(before, earlier.start, earlier.open.length)] : [before];
  for (const ending of [...rest, ...ENDINGS.map((ending) => `${word}${ending} ${last.close}`)])
    for (const start of starts) yield start + MARK + ending;
}

function blanked(text: string, start: number, length: number): string {
  return text.slice(0, start) + " ".repeat(length) + text.slice(start + length);
}

function foundIn(file: SourceFile, offset: number, node: Node, marked: string): Found {
  const text = marked.replace(MARK, "");
  const start = offset - marked.indexOf(MARK);
  return { file, node, text, span: { start, end: start + text.length } };
}

function resourceIn(file: SourceFile, offset: number, { conventions }: Project): Place | undefined {
  const node: Node = { kind: "document", body: [], start: 0, end: file.text.length };
  const reference = conventions.references?.(file).find(({ name }) => name.includes(MARK));
  if (reference) {
    const paths = reference.paths.map((path) => path.replace(MARK, ""));
    return { role: "reference", reference, paths, ...foundIn(file, offset, node, reference.name) };
  }
  const use = conventions.translations?.uses(file).find(({ key }) => key.includes(MARK));
  return use && { role: "translation", audience: use.audience, ...foundIn(file, offset, node, use.key) };
}

function markupIn(file: SourceFile, offset: number, project: Project): Place | undefined {
  const { liquid } = file;
  const found = (node: Node, marked: string): Found => foundIn(file, offset, node, marked);
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;

  const tag = liquid.nodes("tag").findLast(holds);
  if (tag?.name.includes(MARK)) return { role: "tag", ...found(tag, tag.name) };

  const name = liquid.nodes("name").find((node) => holds(node) && node.value.includes(MARK));
  const literal = liquid.nodes("literal").find((node) => holds(node) && String(node.value).includes(MARK));
  const node = name ?? literal;
  // The lax rules read a quote that is still open as nothing.
  if (!node || (name && /["']/.test(file.text[name.start - 1] ?? ""))) return undefined;
  const place = found(node, String(node.value));
  const parent = liquid.parentOf(node);
  if (parent?.kind === "variable" && (name || parent.path.indexOf(node) > 0))
    return { role: "variable", variable: parent, path: parent.path.slice(0, parent.path.indexOf(node)), ...place };
  if (literal) {
    const partial = tag && file.language.scopeOf(tag).partial?.name;
    if (tag && partial && holds(partial)) return { role: "partial", tag, ...place };
    // The key is typed before the filter that shows it to be one.
    const [filter] = parent?.kind === "pipeline" ? parent.filters : [];
    const isKey = filter
      ? project.conventions.translations?.filters.has(filter.name.value)
      : parent?.kind === "pipeline" || parent?.kind === "output";
    return isKey ? { role: "translation", audience: "templates", ...place } : { role: "text", ...place };
  }
  if (parent?.kind === "filter") return { role: "filter", ...place };
  const owner = parent?.kind === "argument" ? liquid.parentOf(parent) : undefined;
  return owner?.kind === "filter" || owner?.kind === "tag" ? { role: "argument", owner, ...place } : undefined;
}

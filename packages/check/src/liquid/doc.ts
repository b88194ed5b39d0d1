import type { Name, Span } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";

/** `@param {type} name - description`. The span is that of its line. */
export interface DocParameter extends Span {
  readonly name: Name;
  readonly type: Name | undefined;
  /** An optional parameter has its name in square brackets. */
  readonly isRequired: boolean;
  readonly description: string;
}

interface Doc {
  readonly description: string;
  readonly parameters: readonly DocParameter[];
}

const PARAMETER =
  /^[ \t]*(@param[ \t]+(?:\{[ \t]*([^{}\s]*(?:[ \t]+[^{}\s]+)*)[ \t]*\}[ \t]*)?(\[[ \t]*)?([\p{L}\p{N}_][\p{L}\p{N}_-]*\??)(.*))/dgmu;
const ANNOTATION = /^[ \t]*@(?!description\b)/m;

/** What the file's `doc` tags say of it, if it has any. */
export function docOf(file: SourceFile): Doc | undefined {
  return file.derive(readDoc);
}

function readDoc({ liquid, text }: SourceFile): Doc | undefined {
  const tags = liquid.nodes("tag").filter((tag) => tag.name === "doc" && !tag.isInvalid);
  if (tags.length === 0) return undefined;
  const texts = tags.flatMap((tag) => tag.body.filter((node) => node.kind === "text"));
  const [lead = ""] = (texts[0]?.value ?? "").split(ANNOTATION, 1);
  const written = texts.flatMap(parametersIn);
  // `settings.width` describes a property. It declares `settings` only if nothing else does.
  const isProperty = ({ name }: DocParameter): boolean => /[.[]/.test(text.charAt(name.end));
  const declared = new Set(written.filter((each) => !isProperty(each)).map(({ name }) => name.value));
  const parameters = written.flatMap((each) => {
    if (!isProperty(each)) return each;
    if (declared.size === declared.add(each.name.value).size) return [];
    return { ...each, type: undefined, isRequired: false, description: "" };
  });
  const description = lead.replace("@description", "").trim().split("\n");
  return { description: description.map((line) => line.trim()).join("\n"), parameters };
}

function parametersIn({ value, start }: Span & { readonly value: string }): DocParameter[] {
  return [...value.matchAll(PARAMETER)].map((match) => {
    const group = (index: number): Name => {
      const [from = 0, to = 0] = match.indices?.[index] ?? [];
      return { kind: "name", value: value.slice(from, to), start: start + from, end: start + to };
    };
    const [, , type, bracket, , rest = ""] = match;
    return {
      name: group(4),
      type: type === undefined ? undefined : group(2),
      isRequired: bracket === undefined,
      description: rest.replace(bracket ? /^[^\]]*\]?\s*-?/ : /^\s*-?/, "").trim(),
      start: group(1).start,
      end: group(1).end,
    };
  });
}

import type { Span } from "@decant/core";

// Every span is in the template's source, so Liquid may stand inside any of them.

export interface Attribute extends Span {
  /** In lower case. It is undefined if Liquid prints a part of it. */
  readonly name: string | undefined;
  readonly nameSpan: Span;
  /** Without the quotes. */
  readonly value: Span | undefined;
  readonly quote: '"' | "'" | "";
}

interface Named extends Span {
  /** In lower case, or as it is written if it is uncertain. */
  readonly name: string;
  readonly nameSpan: Span;
  /** Liquid prints a part of the name, or the branches of a block each write their own part of the tag. */
  readonly isUncertain: boolean;
}

export interface StartTag extends Named {
  readonly kind: "start";
  readonly attributes: readonly Attribute[];
  readonly isSelfClosing: boolean;
  /** For an element such as `script`, whose content is no HTML: the tag that ends it. */
  readonly rawEnd?: EndTag;
}

export interface EndTag extends Named {
  readonly kind: "end";
}

interface Declaration extends Span {
  readonly kind: "comment" | "doctype";
  readonly body: Span;
}

export type Token = StartTag | EndTag | Declaration;

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

export const VOID_ELEMENTS = names("area base br col embed hr img input keygen link meta param source track wbr");

export const RAW_ELEMENTS = names("iframe noembed noframes script style textarea title xmp");

export const OPTIONAL_END_TAGS = names(
  "body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr",
);

export function attributeOf(tag: StartTag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

/** Whether the tag may have attributes that cannot be seen in the source. */
export function hasHiddenAttributes(tag: StartTag): boolean {
  return tag.isUncertain || tag.attributes.some(({ name }) => name === undefined);
}

import type { Span } from "@decant/core";

/** A node in the shape that platformOS Check gives its checks. Its fields depend on its type. */
export interface CustomNode {
  readonly type: string;
  readonly [field: string]: unknown;
}

export type Fields = Readonly<Record<string, unknown>>;

export function positionOf({ start, end }: Span): Span {
  return { start, end };
}

/** Makes the nodes of one template. */
export class NodeMaker {
  constructor(readonly source: string) {}

  node(type: string, span: Span, fields: Fields): CustomNode {
    return { type, ...fields, position: positionOf(span), source: this.source };
  }

  text(span: Span): CustomNode {
    return this.node("TextNode", span, { value: this.slice(span) });
  }

  slice({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** The span without the whitespace at its ends. */
  trimmed(span: Span): Span {
    const text = this.slice(span);
    const start = span.end - text.trimStart().length;
    return { start, end: start + text.trim().length };
  }
}

import type { Branch, Span, Statement, Tag } from "@decant/core";
import { htmlOf } from "../html/index.js";
import { type Attribute, type StartTag, type Token, VOID_ELEMENTS } from "../html/tokens.js";
import type { SourceFile } from "../project/source-file.js";
import { overlapping } from "../span-order.js";
import { docNodes } from "./doc-nodes.js";
import { nested } from "./elements.js";
import { ExpressionMaker } from "./expressions.js";
import { markupFields } from "./markup.js";
import { type CustomNode, type Fields, positionOf } from "./nodes.js";

/** Makes the children of a list of statements, or of the part of it that lies in a span. */
type Content = (body: readonly Statement[], span: Span) => CustomNode[];

const ATTRIBUTE_TYPES = { '"': "AttrDoubleQuoted", "'": "AttrSingleQuoted", "": "AttrUnquoted" };
const RAW_KINDS = new Map([
  ["script", "javascript"],
  ["javascript", "javascript"],
  ["style", "css"],
  ["stylesheet", "css"],
  ["schema", "json"],
]);

/** The engine's tree and the HTML tokens, woven into the one tree that custom checks know. */
export async function templateTree(file: SourceFile): Promise<CustomNode> {
  return new TreeMaker(file, (await htmlOf(file)).tokens).document();
}

class TreeMaker extends ExpressionMaker {
  constructor(
    readonly file: SourceFile,
    readonly tokens: readonly Token[],
  ) {
    super(file.text);
  }

  document(): CustomNode {
    const { tree } = this.file.liquid;
    const children = this.#page(tree.body, tree);
    const preamble = this.trimmed({ start: 0, end: this.#options.preamble?.(this.source) ?? 0 });
    const body = this.slice(preamble).replace(/^---.*\r?\n|(?:---|\.\.\.)$/g, "");
    if (preamble.end > preamble.start) children.unshift(this.node("YAMLFrontmatter", preamble, { body }));
    return this.node("Document", tree, { name: "#document", children });
  }

  get #options() {
    return this.file.language.environment.options;
  }

  readonly #page: Content = (body, span) =>
    nested(
      this.#woven(
        body,
        span,
        this.tokens,
        (token) => this.#token(token, body),
        (between) => this.#plain(body, between, this.#page, (text) => this.trimmed(text)),
      ),
    );

  /** Names, values and code. */
  readonly #verbatim: Content = (body, span) => this.#plain(body, span, this.#verbatim, (text) => text);

  /** The marks that lie in this list of statements, and not in a block within it, and what stands between them. */
  #woven<Mark extends Span>(
    body: readonly Statement[],
    span: Span,
    marks: readonly Mark[],
    make: (mark: Mark) => CustomNode,
    fill: (between: Span) => CustomNode[],
  ): CustomNode[] {
    const parts: CustomNode[][] = [];
    let at = span.start;
    for (const mark of overlapping(marks, span)) {
      const statements = overlapping(body, mark);
      const [first, last] = [statements[0], statements.at(-1)];
      if (!first || !last || mark.start < at || mark.end > span.end) continue;
      if (first.kind === "tag" && first.start < mark.start) continue;
      if (last.kind === "tag" && last.end > mark.end) continue;
      const node = make(mark);
      parts.push(fill({ start: at, end: mark.start }), [node]);
      at = (node.position as Span).end;
    }
    return [...parts, fill({ start: at, end: span.end })].flat();
  }

  #plain(body: readonly Statement[], span: Span, content: Content, cut: (text: Span) => Span): CustomNode[] {
    return overlapping(body, span).flatMap((statement) => {
      if (statement.kind === "tag") return statement.start < span.start ? [] : this.#tag(statement, content);
      if (statement.kind === "output") {
        const fields = { markup: this.variable(statement.value), ...this.#trimming(statement) };
        return statement.start < span.start ? [] : this.node("LiquidVariableOutput", statement, fields);
      }
      const text = cut({ start: Math.max(span.start, statement.start), end: Math.min(span.end, statement.end) });
      return text.end > text.start ? this.text(text) : [];
    });
  }

  #token(token: Token, body: readonly Statement[]): CustomNode {
    // Liquid runs in a comment too.
    const nodesIn = (span: Span): CustomNode[] => this.#verbatim(body, span).filter(({ type }) => type !== "TextNode");
    switch (token.kind) {
      case "comment":
        return this.node("HtmlComment", token, { body: this.slice(token.body).trim(), nodes: nodesIn(token) });
      case "doctype": {
        const legacy = this.slice(token.body).replace(/^doctype\s*(?:html)?/i, "");
        return this.node("HtmlDoctype", token, { legacyDoctypeString: legacy.trim() || null, nodes: nodesIn(token) });
      }
      case "end": {
        const name = this.#verbatim(body, token.nameSpan);
        return this.node("HtmlDanglingMarkerClose", token, { name, blockStartPosition: positionOf(token) });
      }
      default:
        return this.#startTag(token, body);
    }
  }

  #startTag(tag: StartTag, body: readonly Statement[]): CustomNode {
    const attributesIn: Content = (list, span) =>
      this.#woven(
        list,
        span,
        tag.attributes,
        (attribute) => this.#attribute(attribute, list),
        (between) => this.#plain(list, between, attributesIn, ({ start }) => ({ start, end: start })),
      );
    const attributes = attributesIn(body, { start: tag.nameSpan.end, end: tag.end });
    const fields = { attributes, blockStartPosition: positionOf(tag) };
    if (VOID_ELEMENTS.has(tag.name)) return this.node("HtmlVoidElement", tag, { name: tag.name, ...fields });
    const { rawEnd } = tag;
    if (rawEnd && RAW_KINDS.has(tag.name)) {
      const code = { start: tag.end, end: rawEnd.start };
      const rest = { body: this.#rawMarkup(tag.name, body, code), blockEndPosition: positionOf(rawEnd) };
      return this.node("HtmlRawNode", { start: tag.start, end: rawEnd.end }, { name: tag.name, ...fields, ...rest });
    }
    const name = this.#verbatim(body, tag.nameSpan);
    if (!rawEnd)
      return this.node(tag.isSelfClosing ? "HtmlSelfClosingElement" : "HtmlElement", tag, { name, ...fields });
    const children = this.#page(body, { start: tag.end, end: rawEnd.start });
    const rest = { children, blockEndPosition: positionOf(rawEnd) };
    return this.node("HtmlElement", { start: tag.start, end: rawEnd.end }, { name, ...fields, ...rest });
  }

  #attribute(attribute: Attribute, body: readonly Statement[]): CustomNode {
    const name = this.#verbatim(body, attribute.nameSpan);
    const { value, quote } = attribute;
    if (value) {
      const fields = { name, value: this.#verbatim(body, value), attributePosition: positionOf(value) };
      return this.node(ATTRIBUTE_TYPES[quote], attribute, fields);
    }
    const [only] = name;
    return only && name.length === 1 && only.type !== "TextNode" ? only : this.node("AttrEmpty", attribute, { name });
  }

  #rawMarkup(name: string, body: readonly Statement[], span: Span): CustomNode {
    const nodes = name === "doc" ? docNodes(this.file, span, this) : this.#verbatim(body, span);
    return this.node("RawMarkup", span, { kind: RAW_KINDS.get(name) ?? "text", value: this.slice(span), nodes });
  }

  #tag(tag: Tag, content: Content): CustomNode {
    const definition = this.file.language.tags.get(tag.name);
    const opener = this.#opener(tag);
    const fields = { name: tag.name, ...this.#openerFields(tag) };
    const kind = definition?.body;
    if (kind === "lines") return this.node("LiquidTag", tag, { ...fields, markup: content(tag.body, tag) });
    if (kind === "rest") return this.node("LiquidTag", tag, { ...fields, children: content(tag.body, tag) });
    if (tag.end <= opener.end) return this.node("LiquidTag", tag, fields);

    const closer = this.#closer(tag, definition?.closer ?? `end${tag.name}`);
    const { whitespaceStart: delimiterWhitespaceStart, whitespaceEnd: delimiterWhitespaceEnd } = this.#trimming(closer);
    const block = { ...fields, blockEndPosition: closer, delimiterWhitespaceStart, delimiterWhitespaceEnd };
    const inside = { start: opener.end, end: tag.branches[0]?.start ?? closer.start };
    if (kind !== "block" || RAW_KINDS.has(tag.name))
      return this.node("LiquidRawTag", tag, { ...block, body: this.#rawMarkup(tag.name, tag.body, inside) });
    const children = content(tag.body, inside);
    if (!definition?.branches) return this.node("LiquidTag", tag, { ...block, children });
    const first = {
      name: null,
      markup: "",
      whitespaceStart: "",
      whitespaceEnd: "",
      blockStartPosition: { start: inside.start, end: inside.start },
    };
    const branches = tag.branches.map((branch) =>
      this.#branch(branch, { name: branch.name, ...this.#openerFields(branch) }, content(branch.body, branch)),
    );
    return this.node("LiquidTag", tag, { ...block, children: [this.#branch(inside, first, children), ...branches] });
  }

  #branch(span: Span, fields: Fields, children: CustomNode[]): CustomNode {
    return this.node("LiquidBranch", span, {
      ...fields,
      children,
      blockEndPosition: { start: span.end, end: span.end },
    });
  }

  #openerFields(node: Tag | Branch): Fields {
    const opener = this.#opener(node);
    return { ...markupFields(node, this), ...this.#trimming(opener), blockStartPosition: opener };
  }

  /** In a `liquid` tag, a tag has no delimiters. */
  #opener({ start, markupSpan: { end } }: Tag | Branch): Span {
    const [open, close] = this.#options.delimiters.tag;
    return { start, end: this.source.startsWith(open, start) ? this.source.indexOf(close, end) + close.length : end };
  }

  #closer(tag: Tag, name: string): Span {
    const [open] = this.#options.delimiters.tag;
    const last = tag.branches.at(-1) ?? tag;
    const contentEnd = last.body.at(-1)?.end ?? last.markupSpan.end;
    const start = this.source.indexOf(this.source.startsWith(open, tag.start) ? open : name, contentEnd);
    return { start: start < 0 || start > tag.end ? tag.end : start, end: tag.end };
  }

  #trimming(span: Span): Fields {
    const text = this.slice(span);
    const { tag, output } = this.#options.delimiters;
    const marker = (isTrimmed: (pair: readonly string[]) => boolean): string =>
      [tag, output].some(isTrimmed) ? "-" : "";
    return {
      whitespaceStart: marker(([open]) => text.startsWith(`${open}-`)),
      whitespaceEnd: marker(([, close]) => text.endsWith(`-${close}`)),
    };
  }
}

import type MarkdownIt from "markdown-it";
import type { RuleBlock } from "markdown-it/lib/parser_block.mjs";
import type { RuleInline } from "markdown-it/lib/parser_inline.mjs";
import { fencedCode, indentedCode } from "./block/code.js";
import { definitionList } from "./block/definition-list.js";
import { abbreviationDefinition, footnoteDefinition, linkDefinition } from "./block/definitions.js";
import { attributeLine, blockExtension, endMarker } from "./block/directives.js";
import { hashHeading, underlinedHeading } from "./block/heading.js";
import { htmlBlock } from "./block/html.js";
import { list } from "./block/list.js";
import { displayMath } from "./block/math.js";
import { paragraph, strayLine } from "./block/paragraph.js";
import { quote } from "./block/quote.js";
import { type BlockRule, BlockState } from "./block/state.js";
import { table } from "./block/table.js";
import { type Node, textBlock } from "./document.js";
import { resolve } from "./resolve.js";
import { spanDirective } from "./span/directives.js";
import { emphasis, strikethrough } from "./span/emphasis.js";
import { htmlSpan } from "./span/html.js";
import { autolink, footnoteReference, link } from "./span/link.js";
import { codeSpan, entity, escapedCharacter, inlineMath, lineBreak } from "./span/literals.js";
import { closer, type SpanRule } from "./span/state.js";
import { text } from "./span/text.js";
import { smartQuote, typographicSymbol } from "./span/typography.js";

/** Rules in the order in which they are tried. */
type Rules<Rule> = Readonly<Record<string, Rule>>;

function install(md: MarkdownIt, State: typeof BlockState, blocks: Rules<BlockRule>, spans: Rules<SpanRule>): void {
  md.block.ruler.enableOnly([]);
  md.inline.ruler.enableOnly([]);
  // The casts hold because the tokenizers only ever get the states that these rules expect.
  for (const [name, rule] of Object.entries(blocks))
    md.block.ruler.push(`kramdown_${name}`, rule as unknown as RuleBlock);
  for (const [name, rule] of Object.entries(spans))
    md.inline.ruler.push(`kramdown_${name}`, rule as unknown as RuleInline);
  md.core.ruler.enableOnly(["normalize", "block", "inline"]);
  md.core.ruler.at("block", ({ src, env, tokens }) => {
    new State(src.endsWith("\n") ? src : `${src}\n`, md, env, tokens).readRest();
  });
  md.core.ruler.at("inline", ({ src, env, tokens }) => resolve(src, tokens as Node[], md, env));
}

const blankLines: BlockRule = (state, line) => {
  state.noteBlankLines(line);
  return false;
};

/** A markdown-it plugin for kramdown's syntax, with or without its GFM mode. */
export function kramdownSyntax(md: MarkdownIt): void {
  md.block.ruler.enableOnly(["hr"]);
  const [hr] = md.block.ruler.getRules("");
  install(
    md,
    BlockState,
    {
      blankLines,
      indentedCode,
      strayLine,
      fencedCode,
      quote,
      hashHeading,
      rule: (state, line) => hr?.(state, line, state.lineMax, false) ?? false,
      list,
      definitionList,
      htmlBlock,
      underlinedHeading,
      displayMath,
      table,
      footnoteDefinition,
      linkDefinition,
      abbreviationDefinition,
      blockExtension,
      attributeLine,
      endMarker,
      paragraph,
    },
    {
      closer,
      text,
      emphasis,
      codeSpan,
      autolink,
      htmlSpan,
      footnoteReference,
      link,
      smartQuote,
      inlineMath,
      spanDirective,
      entity,
      typographicSymbol,
      lineBreak,
      escapedCharacter,
      strikethrough,
    },
  );
}

/** Has no blank lines, so that the tokenizer skips none. */
class ProseState extends BlockState {
  override isEmpty(): boolean {
    return false;
  }

  override skipEmptyLines(from: number): number {
    return from;
  }
}

const proseLine: BlockRule = (state, line) => {
  const last = state.tokens.at(-1);
  const source = `${state.text(line)}\n`;
  if (last?.type === "paragraph") last.source += source;
  else state.add(textBlock("paragraph", "p", source)).hidden = true;
  state.line = line + 1;
  return true;
};

/** A markdown-it plugin for Jekyll's `smartify`: typography and HTML, and nothing else of Markdown. */
export function typographySyntax(md: MarkdownIt): void {
  install(md, ProseState, { htmlBlock, proseLine }, { closer, text, smartQuote, entity, typographicSymbol, htmlSpan });
}

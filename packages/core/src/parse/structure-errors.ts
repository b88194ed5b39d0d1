// Errors about which tags stand where, as opposed to what is written inside one.
import type { Engine } from "../environment/engine.js";
import { closerOf } from "../environment/tag.js";
import { LiquidError, quote } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { suggestion } from "../errors/suggestion.js";
import type { Tokens } from "../scan/tokens.js";

/** A tag whose body is being read. */
export interface OpenBlock {
  readonly name: string;
  readonly start: number;
  /** The name of the tag that ends it. The body of a tag of lines ends with its markup instead. */
  readonly closer: string | undefined;
  readonly branches: Readonly<Record<string, unknown>>;
}

export function unclosedTag(source: Source, block: OpenBlock, instead?: Tokens): LiquidError {
  const found = instead && `, but found '${instead.name}' on line ${source.position(instead.start).line}`;
  return new LiquidError("unclosed-tag", `'${block.name}' tag was never closed`, {
    hint: `Expected '${block.closer}'${found ?? " before the end"}.`,
    source,
    offset: block.start,
  });
}

export function unclosedDelimiter(source: Source, { options }: Engine, token: Tokens): LiquidError {
  const { tag, output } = options.delimiters;
  const [longer, shorter] = tag[0].length > output[0].length ? [tag, output] : [output, tag];
  const [open, close] = source.text.startsWith(longer[0], token.start) ? longer : shorter;
  return new LiquidError("unclosed-delimiter", `'${open}' was never closed`, {
    hint: `Expected '${close}'.`,
    source,
    offset: token.start,
  });
}

/** For a tag that no plugin defines, and that the innermost block does not expect. */
export function misplacedTag(
  source: Source,
  { tags }: Engine,
  token: Tokens,
  block: OpenBlock | undefined,
): LiquidError {
  const { name } = token;
  const place = { source, offset: token.nameStart };
  if (name === "") return new LiquidError("syntax", "Expected the name of a tag", place);

  const owners = [...tags.values()].filter((tag) => name === closerOf(tag) || Object.hasOwn(tag.branches ?? {}, name));
  if (owners.length === 0) {
    const expected = block?.closer ? [block.closer, ...Object.keys(block.branches)] : [];
    const hint = suggestion(name, [...expected, ...tags.keys()]);
    return new LiquidError("unknown-tag", `Unknown tag ${quote(name)}`, { hint, ...place });
  }
  const hint = block?.closer
    ? `Expected '${block.closer}' for the '${block.name}' on line ${source.position(block.start).line}.`
    : `It belongs to ${owners.map((tag) => `'${tag.name}'`).join(" or ")}, and none is open here.`;
  return new LiquidError("unexpected-tag", `Unexpected '${name}' tag`, { hint, ...place });
}

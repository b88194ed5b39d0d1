// Jekyll compiles with libsass, which takes some things that Dart Sass refuses. Each is rewritten
// where Dart Sass stops at it, so a stylesheet that compiles is never touched.

export interface Rewrite {
  readonly text: string;
  /** Set if the CSS may differ from that of libsass. */
  readonly caveat?: string;
}

/** What Dart Sass says, and where in the text. */
export interface Refusal {
  readonly message: string;
  readonly start: number;
  readonly end: number;
  readonly isIndented: boolean;
}

type Rule = (text: string, refusal: Refusal) => Rewrite | undefined;

const spliced = (text: string, start: number, end: number, part: string): Rewrite => ({
  text: text.slice(0, start) + part + text.slice(end),
});

/** libsass copies a `calc()` without reading it. */
const calculation: Rule = (text, { message, start }) => {
  if (!/calculation|incompatible|Missing math operator/.test(message)) return undefined;
  for (const { index } of text.slice(0, start + "calc(".length).matchAll(/(?<![\w"-])calc\(/g)) {
    const end = afterParentheses(text, index);
    if (end > start) return spliced(text, index, end, `#{"${text.slice(index, end).replaceAll("\n", "\\\n")}"}`);
  }
  return undefined;
};

function afterParentheses(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && --depth === 0) return at + 1;
  }
  return from;
}

const mediaQuery: Rule = (text, { message, start }) =>
  message.startsWith("Expected whitespace") && text[start] === "(" ? spliced(text, start, start, " ") : undefined;

const unquote: Rule = (text, { message, start, end }) => {
  const [, argument] = /^unquote\((.*)\)$/s.exec(text.slice(start, end)) ?? [];
  return argument && message.includes("is not a string")
    ? spliced(text, start, end, `unquote("#{${argument}}")`)
    : undefined;
};

/** Arithmetic on a color works on each of its channels. */
const colorArithmetic: Rule = (text, { message, start, end }) => {
  const [, operator, number] = /^Undefined operation "(?:#|rgb|hsl|[a-z]+ ).*?([-+*/]) (\d)?/.exec(message) ?? [];
  const written = text.slice(start, end);
  const at = operator ? written.lastIndexOf(written.includes(` ${operator} `) ? ` ${operator} ` : operator) : -1;
  if (at <= 0) return undefined;
  const [left, right] = [written.slice(0, at), written.slice(at).trimStart().slice(1)];
  const channels = ["red", "green", "blue"].map(
    (channel) => `round((${channel}(${left}) ${operator} ${number ? right : `${channel}(${right})`}))`,
  );
  return spliced(text, start, end, `rgba(${channels.join(", ")}, alpha(${left}))`);
};

const compoundExtend: Rule = (text, { message, start, end }) => {
  const [, selectors] = /^compound selectors may no longer be extended.*`@extend (.*)`/s.exec(message) ?? [];
  if (!selectors) return undefined;
  const written = text.slice(start, end).trimEnd();
  const caveat = `'@extend ${written}' is read as '@extend ${selectors}', which may match more rules`;
  return { ...spliced(text, start, start + written.length, selectors), caveat };
};

/** In the indented syntax, libsass nests a line under the last one with fewer spaces or tabs before it. */
const indentation: Rule = (text, { message }) => {
  if (!/^(?:Expected (?:spaces|tabs), was|Tabs and spaces may not|Inconsistent indentation)/.test(message))
    return undefined;
  let widths: number[] = [];
  const even = text.replace(/^[ \t]*(?=(\S?))/gm, (indent, first) => {
    if (first === "") return "";
    widths = [...widths.filter((width) => width < indent.length), indent.length];
    return "  ".repeat(widths.length - 1);
  });
  return even === text ? undefined : { text: even };
};

/** In the indented syntax, libsass ends a selector before a deeper line, even after a comma. */
const lastComma: Rule = (text, { message, start, isIndented }) => {
  if (!isIndented || !/^expected/i.test(message)) return undefined;
  const commas = [...text.matchAll(/^([ \t]*)([^\s,(][^\n(]*),(?=[ \t\r]*\n\1[ \t]+[\w-]+: )/gm)];
  const comma = commas.findLast(({ index }) => index <= start);
  const end = comma && comma.index + comma[0].length;
  return end ? spliced(text, end - 1, end, "") : undefined;
};

const RULES: readonly Rule[] = [
  lastComma,
  indentation,
  calculation,
  mediaQuery,
  unquote,
  colorArithmetic,
  compoundExtend,
];

/** The text with the refused place in words that Dart Sass takes. Every line keeps its number. */
export function rewriteOlderSass(text: string, refusal: Refusal): Rewrite | undefined {
  return RULES.map((rule) => rule(text, refusal)).find((rewrite) => rewrite !== undefined);
}

import { createMarkdown } from "@decant/jekyll/markdown";
import fc from "fast-check";
import { expect, test } from "vitest";

const PIECES = [
  ...["tea", "é", " ", "  ", "\t", "\n", "\n", "\n\n", "\r\n", "\\", "&", "&amp;", "&#0;", "<", ">", '"', "'", "--"],
  ...["*", "**", "_", "~~", "`", "```", "```js\n", "[", "![", "]", "](/a)", "[a]: /b", "[^n]", "[^n]: ", "*[tea]: t"],
  ...[
    "# ",
    "> ",
    "- ",
    "1. ",
    "- [x] ",
    ": ",
    "    ",
    "|",
    "|-|",
    "---",
    "===",
    "^",
    "$$",
    "{:.c}",
    "{:toc}",
    "{:a: a}",
  ],
  ...["{:a}", "{:footnotes}", "<b>", "</b>", "<br>", "<div>", "</div>", '<div markdown="1">', '<p markdown="span">'],
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
const converters = [{}, { input: "kramdown" }, { hard_wrap: true, parse_block_html: true }].map((kramdown) =>
  createMarkdown({ kramdown }),
);

/** What is left when well-formed elements are taken away, from the innermost out. */
function malformedPart(html: string): string {
  const attributes = String.raw`(?: [^\s<>="]+="[^<>"]*")*`;
  const element = new RegExp(String.raw`<[^\s<>/]+${attributes} />|<([^\s<>/]+)${attributes}>[^<>]*</\1>`, "g");
  let rest = html;
  for (let before = ""; before !== rest; ) [before, rest] = [rest, rest.replace(element, "")];
  return /[<>\0]/.test(rest) ? rest : "";
}

test("any mix of markup converts to well-formed HTML", () => {
  const property = fc.property(texts, fc.constantFrom(...converters), (text, markdown) => {
    // Jekyll leaves math with an attribute list unescaped.
    fc.pre(!text.includes("$${:"));
    expect(malformedPart(markdown.convert(text))).toBe("");
    expect(malformedPart(markdown.smartify(text))).toBe("");
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(["[", "![", "[a](", "*a ", "**a _b ", "> ", "- ", "<b>", "<div>", '<div markdown="1">\n', "{:", "[^a]: a "])(
  "%j, thousands of times, does not exhaust the stack or lose the text after it",
  (opener) => {
    expect(createMarkdown({}).convert(`[^a]\n\n${opener.repeat(10_000)}end](*`)).toContain("end]");
  },
);

test("settings of the wrong type do not stop a conversion", () => {
  const kramdown = { toc_levels: {}, smart_quotes: 1, footnote_nr: "x", syntax_highlighter_opts: [] };
  expect(createMarkdown({ kramdown }).convert('"a"')).toBe("<p>“a”</p>\n");
  expect(createMarkdown({ kramdown: "GFM" }).convert("a")).toBe("<p>a</p>\n");
});

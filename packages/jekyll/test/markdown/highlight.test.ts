import { createMarkdown } from "@decant/jekyll/markdown";
import { expect, test } from "vitest";

const { convert } = createMarkdown({});

function highlight(language: string, code: string): string {
  return convert(`\`\`\`${language}\n${code}\n\`\`\``);
}

test.each([
  ["html", "<style>a { color: red }</style>", "nl", "color"],
  ["html", '<a href="b">', "nt", "&lt;a"],
  ["ruby", "def brew; end", "nf", "brew"],
  ["rb", "Kettle.new(:tea)", "ss", ":tea"],
  ["python", "a and 1.5", "ow", "and"],
  ["python", "a and 1.5", "mf", "1.5"],
  ["js", "const a = 1; // b", "kd", "const"],
  ["js", "/* a */", "cm", "/* a */"],
  ["c", "int a;", "kt", "int"],
  ["yaml", "title: Tea", "na", "title"],
  ["bash", "echo 'a' # b", "s1", "'a'"],
  ["liquid", "<b>{% assign a = 1 %}</b>", "nt", "assign"],
  ["diff", "+new", "gi", "+new\n"],
])("%s: %s has Rouge's class %s on %j", (language, code, name, text) => {
  expect(highlight(language, code)).toContain(`<span class="${name}">${text}</span>`);
});

test("a language without a grammar here has Rouge's wrapper around plain text", () => {
  expect(highlight("abap", "a < b")).toContain('<pre class="highlight"><code>a &lt; b\n</code>');
});

test("a long style sheet is highlighted to its end", () => {
  const html = highlight("css", "a {\n  color: red;\n}\n\n".repeat(500));
  expect(html.split('<span class="nl">color</span>')).toHaveLength(501);
});

test("a very long line is left plain", () => {
  const code = "a = 1; ".repeat(1000);
  expect(highlight("js", code)).toContain(`<code>${code}\n</code>`);
});

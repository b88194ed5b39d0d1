import { readFileSync } from "node:fs";
import { createMarkdown } from "@decant/jekyll/markdown";
import { expect, test } from "vitest";

interface Case {
  readonly name: string;
  readonly config?: Record<string, unknown>;
  readonly converter?: "smartify";
  readonly text: string;
  readonly expected: string;
}

const cases: Case[] = JSON.parse(readFileSync(new URL("cases.json", import.meta.url), "utf8"));

/** Prism and Rouge cut code into tokens at different places. All else must be the same bytes. */
function withoutTokenSpans(html: string): string {
  return html.replace(/<code.*?<\/code>/gs, (code) => code.replace(/<span class="\w+">|<\/span>/g, ""));
}

test.each(cases)("$name", ({ config = {}, converter, text, expected }) => {
  const html = createMarkdown(config)[converter ?? "convert"](text);
  expect(withoutTokenSpans(html)).toBe(withoutTokenSpans(expected));
});

test("a text leaves no definitions, ids or options to the next", () => {
  const { convert } = createMarkdown({});
  convert('# Tea\n\n[a]: /b\n{::options auto_ids="false" /}\n');
  expect(convert("# Tea\n\n[a]")).toBe('<h1 id="tea">Tea</h1>\n\n<p>[a]</p>\n');
});

import { environment } from "@decant/core";
import { jekyll } from "@decant/jekyll";
import { renderSite } from "@decant/jekyll/site";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

async function compiled(text, files = {}, style = "compressed") {
  const warnings = [];
  const site = await renderSite({
    source: folderWith({ "a.scss": `---\n---\n${text}`, ...files }),
    config: { sass: { style, sourcemap: "never" } },
    onWarning: ({ message }) => warnings.push(message),
  });
  return { css: site.files.get("a.css").text.trim(), warnings };
}

describe.each([
  ["a { b: calc(100%-10px); c: calc(1px + 2px) }", "a{b:calc(100%-10px);c:3px}"],
  ["$w: 2px; a { b: calc((100% - 10) / 2 - #{$w}) }", "a{b:calc((100% - 10) / 2 - 2px)}"],
  ["@media screen and(min-width: 1px) { a { b: c } }", "@media screen and (min-width: 1px){a{b:c}}"],
  ["@mixin m($v) { b: unquote($v) } a { @include m(1px); @include m('c') }", "a{b:1px;b:c}"],
  ["$my-grey: #333; a { b: $my-grey - #111; c: $my-grey*2; d: white - 17 }", "a{b:#222;c:#666;d:#eee}"],
])("what only libsass takes: %s", (text, css) => {
  test("compiles in a page", async () => {
    expect(await compiled(text)).toEqual({ css, warnings: [] });
  });

  test("compiles in a partial of a partial", async () => {
    const files = {
      "_sass/parts/_index.scss": '@import "old", "none";',
      "_sass/parts/_old.scss": text,
      "_sass/none.sass": "",
    };
    expect(await compiled('@import "parts";', files)).toEqual({ css, warnings: [] });
  });
});

test.each(["a,\n  b: c\n  d\n    e: f\n", "a\n  b: c\n  d\n\t\t\te: f\n", "a\n    b: c\n\t\n  d\n      e: f\n"])(
  "%j nests by its indentation",
  async (text) => {
    expect((await compiled('@import "old";', { "_sass/_old.sass": text })).css).toBe("a{b:c}a d{e:f}");
  },
);

test("extending a compound selector extends its parts, with a warning", async () => {
  const { css, warnings } = await compiled(".a.b { top: 0 }\nc { @extend .a.b; }");
  expect(css).toMatch(/^\.a\.b,c\b.*\{top:0\}$/);
  expect(warnings).toEqual([expect.stringContaining("a.scss: '@extend .a.b' is read as '@extend .a, .b'")]);
});

test("a fault after a rewritten place keeps its position", async () => {
  await expect(compiled("a { b: #333 + #111 }\na { top: $none }")).rejects.toThrow("a.scss:4:10");
});

test("a fault in a partial is reported where the runtime lends no modules", async () => {
  const source = folderWith({ "_bad.scss": "a { top: $none }" });
  const env = environment()
    .use(jekyll({ sass: { load_paths: [source] } }))
    .build();
  const template = env.parse(`{{ '@import "bad";' | scssify }}`);
  const { getBuiltinModule } = process;
  onTestFinished(() => void Object.assign(process, { getBuiltinModule }));
  process.getBuiltinModule = undefined;
  await expect(template.render()).rejects.toMatchObject({ code: "invalid-stylesheet" });
});

test("CSS that is not ASCII names its encoding, unless it is compressed", async () => {
  expect((await compiled('a { b: "é" }', {}, "expanded")).css).toMatch(/^@charset "UTF-8";\n/);
  expect((await compiled('a { b: "é" }')).css).toBe('a{b:"é"}');
});

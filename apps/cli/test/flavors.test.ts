import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { decant, folderWith } from "./support.js";

const pluginWith = (name: string): string => `
  import { defineFilter, definePlugin, LiquidError } from "@decant/core";
  const apply = (text) => {
    if (text === "") throw new LiquidError("empty", "Nothing to say");
    return text + " ${name}";
  };
  export default () =>
    definePlugin({ name: "${name}", filters: [defineFilter({ name: "${name}", input: "string", apply })] });`;

const render = (folder: string, source: string, ...flags: string[]) =>
  decant(folder, ["render", "-", ...flags], source);

test("--flavor extended has the extras, and the standard flavor has none", () => {
  const folder = folderWith({});
  expect(render(folder, "{{ [1, 2] | json if not a }}", "--flavor", "extended").stdout).toBe("[1,2]");
  expect(render(folder, "{% with a: 1 %}{% endwith %}").stderr).toContain("Unknown tag 'with'");
});

describe("--plugin", () => {
  test("takes packages, files, folders and named exports, each once", () => {
    const manifest = (name: string): string => JSON.stringify({ name, type: "module", exports: { import: "./x.js" } });
    const folder = folderWith({
      "node_modules/one/package.json": manifest("one"),
      "node_modules/one/x.js": pluginWith("one"),
      "two #.mjs": pluginWith("two"),
      "three/package.json": manifest("three"),
      "three/x.js": pluginWith("three"),
    });
    const names = [
      "one",
      "two #.mjs",
      "./three",
      "one",
      "@decant/extra-filters/slice",
      "@decant/extra-syntax#inlineIf",
    ];
    const flags = names.flatMap((name) => ["--plugin", name]);
    expect(render(folder, "{{ 'teapot' | slice: 0, -3 | one | two | three if true }}", ...flags)).toEqual({
      status: 0,
      stdout: "tea one two three",
      stderr: "",
    });
  });

  test("a plugin gets the CLI's core, and the project's copy of any other package", () => {
    const manifest = '{ "type": "module", "exports": "./index.js" }';
    const folder = folderWith({
      "node_modules/@decant/core/package.json": manifest,
      "node_modules/@decant/core/index.js": 'throw new Error("a second core")',
      "node_modules/@decant/translate/package.json": manifest,
      "node_modules/@decant/translate/index.js": pluginWith("local"),
    });
    expect(render(folder, "{{ 1 | local }}", "--plugin", "@decant/translate").stdout).toBe("1 local");
    expect(render(folder, "{{ '' | local }}", "--plugin", "@decant/translate", "--inline-errors").stdout).toMatch(
      /^Liquid error.*Nothing to say$/,
    );
  });

  test.each([
    ["absent", "Cannot load the plugin 'absent': Cannot find package 'absent'\n"],
    ["./absent.js", "there is no such file or folder"],
    ["@decant/extra-syntax", "has no default export. Name one of its exports, as in @decant/extra-syntax#NAME: cache,"],
    ["filter.mjs", "it must be a result of definePlugin()"],
    ["broken.mjs", "broken.mjs:2\n"],
    ["throws.mjs", "throws.mjs:1:"],
  ])("%s is refused with the cause", (name, message) => {
    const folder = folderWith({
      "filter.mjs": "export default { name: 'f', apply() {} }",
      "broken.mjs": "\nexport default {{",
      "throws.mjs": "export default () => { throw new Error('No') }",
    });
    expect(render(folder, "", "--plugin", name)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("the config file", () => {
  const project = {
    "package.json": '{ "type": "module" }',
    "one.js": pluginWith("one"),
    "two.js": pluginWith("two"),
    "decant.config.js": `
      import { extended } from "@decant/extended";
      import one from "./one.js";
      export default {
        flavor: extended(),
        plugins: [one, "@decant/extra-filters/slice"],
        options: { autoEscape: (text) => text.replaceAll("<", "[lt]") },
        without: { filters: ["upcase"] },
      };`,
    "views/page.liquid": "{{ '<ab' | slice: 0, -1 | upcase | one | two if true }}",
  };

  test("composes a flavor, which flags change", () => {
    const folder = folderWith(project);
    const page = (...flags: string[]) => decant(folder, ["render", "views/page.liquid", ...flags]);
    expect(page("--plugin", "two.js")).toEqual({ status: 0, stdout: "[lt]a one two", stderr: "" });
    expect(page("--auto-escape").stdout).toBe("&lt;a one");
    expect(render(folder, "{{ '<a' | upcase }}", "--no-config").stdout).toBe("<A");
    expect(render(folder, "{{ 'a' | json | one }}", "--flavor", "standard").stdout).toBe("a one");
  });

  test("--config names another, whose plugins are resolved from its folder", () => {
    const folder = folderWith({
      "site/c.mjs": 'export default { flavor: "extended", plugins: ["./one.mjs"] }',
      "site/one.mjs": pluginWith("one"),
    });
    expect(render(folder, "{{ 'a' | json | one }}", "--config", "site/c.mjs").stdout).toBe('"a" one');
  });

  test("conformance runs suites against it", () => {
    const tests = [{ name: "one", template: "{{ 'a' | one }}", result: "a one" }];
    const folder = folderWith({ ...project, "suite.json": JSON.stringify({ tests }) });
    expect(decant(folder, ["conformance", "suite.json"]).stdout).toContain("1 passed, 0 failed");
    expect(decant(folder, ["conformance", "standard"])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/template .*upcase/),
    });
  });

  test("compiled modules import it and the plugins, wherever the project moves", () => {
    const folder = folderWith(Object.fromEntries(Object.entries(project).map(([path, text]) => [`a/${path}`, text])));
    symlinkSync(fileURLToPath(new URL("../node_modules", import.meta.url)), join(folder, "node_modules"));
    expect(decant(join(folder, "a"), ["compile", "views", "--out", "out", "--plugin", "./two.js"]).status).toBe(0);
    renameSync(join(folder, "a"), join(folder, "b"));
    const script = 'import("./b/out/index.js").then(({ renderSync }) => console.log(renderSync("page")))';
    const flags = ["--disallow-code-generation-from-strings", "--eval", script];
    expect(execFileSync(process.execPath, flags, { cwd: folder, encoding: "utf8" })).toBe("[lt]a one two\n");
  });

  test.each([
    ["export const flavor = 1", "The default export must be an object"],
    ["export default { plugin: [] }", "Unknown key 'plugin'. The keys are: flavor, plugins, options, without."],
    ["export default { plugins: 'a' }", "'plugins' must be an array"],
    ["export default { plugins: [1] }", "Cannot load plugins[0] of decant.config.mjs"],
    ["export default { without: ['if'] }", "'without' must be an object"],
    ["export default { without: { tags: ['x'] } }", "There is no tag 'x' to remove"],
    ["export default { options: { strictVariable: true } }", "Did you mean 'strictVariables'?"],
    ["export default { flavor: 'x' }", "Unknown flavor 'x'"],
  ])("%s is refused", (config, message) => {
    expect(render(folderWith({ "decant.config.mjs": config }), "")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("one that Node reads as CommonJS gets advice", () => {
    const folder = folderWith({ "package.json": '{ "type": "commonjs" }', "decant.config.js": "export default {}" });
    expect(render(folder, "").stderr).toContain("Give it the extension .mjs");
  });
});

describe("translation", () => {
  test.each(["standard", "extended"])("--translations serves the %s flavor", (flavor) => {
    const folder = folderWith({ "locales/de.json": '{ "Tea": "Tee" }' });
    const flags = ["--flavor", flavor, "--translations", "locales", "--locale", "de-AT"];
    expect(render(folder, "{{ 'Tea' | t }}", ...flags)).toEqual({ status: 0, stdout: "Tee", stderr: "" });
    expect(render(folder, "", ...flags, "--set", "translations=1").stderr).toContain("hides the catalogs");
    expect(render(folder, "", "--translations", "absent").stderr).toContain("Cannot read absent");
  });

  test("extract writes each message with its places, or nothing if a template is faulty", () => {
    const folder = folderWith({
      "views/a.liquid": "{{ 'Tea' | t }}",
      "views/b/c.liquid": "\n{% translate %}Tea{% endtranslate %}",
      "faulty/a.liquid": "{% translate %}",
    });
    expect(decant(folder, ["extract", "views", "--out", "m.pot"]).status).toBe(0);
    expect(decant(folder, ["extract", "faulty", "--out", "m.pot"]).stderr).toContain("faulty/a.liquid:1:1");
    const pot = readFileSync(join(folder, "m.pot"), "utf8");
    expect(pot).toContain('#: views/a.liquid:1\n#: views/b/c.liquid:2\nmsgid "Tea"');
    expect(decant(folder, ["extract", "views"]).stdout).toBe(pot);
  });
});

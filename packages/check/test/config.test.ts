import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "@decant/check";
import { findRoot, openProject } from "@decant/check/node";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

const FAULTY = "{% assign a = 1 | nope %}";
const brief = (offenses) => offenses.map(({ file, check, severity }) => `${file} ${check} ${severity}`);

async function offensesWith(config, files = {}) {
  const { linter } = await openProject(folderWith({ ".decant-check.yml": config, "a.liquid": FAULTY, ...files }));
  return brief(await linter.check());
}

describe("settings", () => {
  const [unused, unknown] = ["a.liquid UnusedAssign warning", "a.liquid UnknownFilter error"];

  test.each([
    ["", [unused, unknown]],
    ["UnusedAssign: { enabled: false }", [unknown]],
    ["UnusedAssign: { ignore: [a.*] }", [unknown]],
    ["extends: decant-check:nothing", []],
    ["UnusedAssign: &off { enabled: false }\nUnknownFilter: { <<: *off, enabled: true }", [unknown]],
    ["extends: :nothing\nUnknownFilter:", [unknown]],
    ["extends: [platformos-check:nothing, platformos-check:all]\ninclude_categories: []", [unused, unknown]],
    [
      "UnusedAssign: { severity: style }\nUnknownFilter: { severity: suggestion }",
      ["a.liquid UnusedAssign info", "a.liquid UnknownFilter warning"],
    ],
    [
      "UnusedAssign:\n  severity: Error\n  ignore:\nUnknownFilter:\n  severity:",
      ["a.liquid UnusedAssign error", unknown],
    ],
    ["UnusedAssign: { severity: 0 }", ["a.liquid UnusedAssign error", unknown]],
  ])("%j", async (config, expected) => {
    expect(await offensesWith(config)).toEqual(expected);
  });

  test.each([
    ["old/*", ["a.liquid"]],
    ["old", ["a.liquid"]],
    ["/old/**", ["a.liquid", "x/old/c.liquid"]],
    ["'*.liquid'", []],
    ["'{a,c}.liquid'", ["old/.deep/b.liquid"]],
  ])("ignore: %s", async (pattern, left) => {
    const files = { "a.liquid": "", "old/.deep/b.liquid": "", "x/old/c.liquid": "", "node_modules/d.liquid": "" };
    const { linter } = await openProject(folderWith({ ...files, ".decant-check.yml": `ignore:\n  - ${pattern}` }));
    expect(linter.paths()).toEqual(left);
  });

  test("an ignored file can still be rendered", async () => {
    expect(await offensesWith("ignore: b.liquid", { "a.liquid": "{% render 'b' %}", "b.liquid": FAULTY })).toEqual([]);
  });

  test("files and packages are extended in order", async () => {
    const files = {
      "config/base.yml":
        "extends: [decant-check:nothing, house-style]\nignore: b.liquid\nUnusedAssign: { severity: error }",
      "node_modules/house-style/package.json": '{ "main": "rules.yml" }',
      "node_modules/house-style/rules.yml": "UnusedAssign: { severity: info }",
      "node_modules/@tea/style/.platformos-check.yml": "UnknownFilter: { severity: info }",
      "b.liquid": FAULTY,
    };
    expect(await offensesWith("extends: [./config/base.yml, '@tea/style']", files)).toEqual([
      "a.liquid UnusedAssign error",
      "a.liquid UnknownFilter info",
    ]);
  });

  test("`root` moves the project, and its flavor is found there", async () => {
    const folder = folderWith({ ".decant-check.yml": "root: site", "site/_config.yml": "" });
    expect(await openProject(folder)).toMatchObject({ root: join(folder, "site"), linter: { flavor: "jekyll" } });
  });

  test("a check or an option that we lack is a warning", async () => {
    const config = "UnusedAsign:\n  enabled: false\nVariableName:\n  style: x";
    const folder = folderWith({
      ".decant-check.yml": config,
      "a.liquid": "\n{% # decant-check-disable Speling %}{% # theme-check-disable AssetPreload %}",
    });
    const { linter } = await openProject(folder);
    expect(linter.warnings().map((each) => each.replace(`${folder}/`, ""))).toEqual([
      ".decant-check.yml:1:1: The flavor standard has no check 'UnusedAsign'. Did you mean 'UnusedAssign'?",
      ".decant-check.yml:4:3: VariableName has no option 'style'.",
      "a.liquid:2:1: The flavor standard has no check 'Speling'.",
    ]);
  });

  test.each([
    ["A: {}\n\nA: {}", "3:1: 'A' is set twice, here and on line 1. Put its settings in one place."],
    ["ignore:\n  - *.liquid", "2:5: YAML takes this for an alias. Put a pattern that starts with * in quotes."],
    ["a: [", "1:5: Invalid YAML"],
    ["- a", "1:1: A configuration must be a mapping"],
    ["UnusedAssign: false", "1:1: 'UnusedAssign' must be a mapping"],
    ["UnusedAssign:\n  enabled: 0", "2:3: 'enabled' of UnusedAssign must be true or false"],
    ["UnusedAssign:\n  severity: fatal", "2:3: Unknown severity 'fatal'"],
    ["VariableName:\n  format: UPPER", "2:3: 'format' of VariableName cannot be 'UPPER'"],
    ["MissingPartial:\n  ignoreMissing: [1]", "2:3: 'ignore_missing' must be a list of texts"],
    ["extends: decant-check:most", "1:1: Unknown preset"],
    ["extends: ./none.yml", "1:1: Cannot find the configuration './none.yml'"],
    ["extends: ./.decant-check.yml", "1:1: This file extends itself"],
    ["root: none", "1:1: The root"],
    ["flavor: twig", "Unknown flavor 'twig'"],
  ])("%j is refused", async (config, message) => {
    await expect(offensesWith(config)).rejects.toMatchObject({
      code: "configuration",
      message: expect.stringContaining(message),
    });
  });

  test("in memory, settings that need a disk are refused", async () => {
    await expect(createLinter({ files: {}, config: { require: "./a.js" } })).rejects.toThrow("needs files on disk");
  });
});

describe("comments", () => {
  const linesOf = async (...lines) => {
    const source = lines.join("\n").replaceAll("FAULT", "{{ 1 | nope | append }}");
    const offenses = await (await createLinter({ files: { "a.liquid": source } })).check();
    return offenses.map(({ line, check }) => `${line}${check[0]}`).join(" ");
  };

  test.each(["decant", "platformos", "theme"])("%s-check-disable lasts until enable", async (prefix) => {
    const [off, on] = [`{% # ${prefix}-check-disable %}`, `{%- # ${prefix}-check-enable -%}`];
    expect(await linesOf("FAULT", off, "FAULT", on, "FAULT", off, "FAULT")).toBe("1U 1F 5U 5F");
  });

  test("name the checks, and turn one on among the rest", async () => {
    const off = "{% # decant-check-disable UnknownFilter,FilterArity -- the host adds it %}";
    const on = "{% comment %}decant-check-enable FilterArity{% endcomment %}";
    expect(await linesOf(off, "FAULT", on, "FAULT")).toBe("4F");
    expect(await linesOf("{% # decant-check-disable %}", on, "FAULT")).toBe("3F");
  });

  test("disable the next line, with all of a tag that starts on it", async () => {
    const off = "{% # decant-check-disable-next-line %}";
    expect(await linesOf(off, "", "{{ 1", "| nope }}", "FAULT")).toBe("5U 5F");
    expect(await linesOf(off, "{% if a %}", "FAULT{% endif %}")).toBe("3U 3F");
    expect(await linesOf("{% liquid", "# decant-check-disable-next-line\r", "echo 1 | a\r", "echo 1 | a", "%}")).toBe(
      "4U",
    );
  });

  test("on the first line cover what is reported of the whole file", async () => {
    const files = { "snippets/a.liquid": "\n{% # decant-check-disable OrphanedPartial %}" };
    expect(await (await createLinter({ files, flavor: "shopify" })).check()).toEqual([]);
  });

  test("mean nothing in text, in raw, or in the middle of a comment", async () => {
    const others = [
      "decant-check-disable",
      "{% raw %}{% # decant-check-disable %}{% endraw %}",
      "{% # no decant-check-disable %}",
    ];
    expect(await linesOf(...others, "FAULT")).toBe("4U 4F");
  });
});

describe("folders", () => {
  test("the root is the nearest folder with a platform's files, inside the repository", () => {
    const folder = folderWith({
      "_config.yml": "",
      "news/_posts/a.md": "",
      "shop/app/views/pages/a.liquid": "",
      "shop/app/modules/m/public/lib/a.liquid": "",
      "other/.git/HEAD": "",
      "other/mail/a.liquid": "",
    });
    const rootOf = (path) => findRoot(join(folder, path)).slice(folder.length);
    expect(["news/_posts/a.md", "shop/app/modules/m", "other/mail"].map(rootOf)).toEqual(["", "/shop", "/other/mail"]);
  });

  test("bytes that are no text are a fault only in a file that the platform would render", async () => {
    const folder = folderWith({ "_config.yml": "" });
    const mixed = Buffer.concat([Buffer.from("é"), Buffer.from([0xe9])]);
    writeFileSync(join(folder, "copied.js"), mixed);
    writeFileSync(join(folder, "rendered.js"), Buffer.concat([Buffer.from("---\n---\n"), mixed]));
    expect(brief(await (await openProject(folder)).linter.check())).toEqual(["rendered.js UnreadableFile error"]);
  });

  test("links are followed but not in circles, and what cannot be read is reported", async () => {
    const folder = folderWith({ "shared/b.liquid": FAULTY });
    const site = join(folder, "site");
    mkdirSync(site);
    symlinkSync(join(folder, "shared"), join(site, "linked"));
    symlinkSync(folder, join(site, "up"));
    symlinkSync("nowhere", join(site, "broken.liquid"));
    writeFileSync(join(site, "mixed.liquid"), Buffer.concat([Buffer.from("é\n"), Buffer.from([0xe9])]));
    const offenses = await (await openProject(site)).linter.check();
    expect(offenses.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
      "broken.liquid:1 Cannot read this file: no such file or directory.",
      "linked/b.liquid:1 The variable 'a' is assigned but never used.",
      "linked/b.liquid:1 Unknown filter 'nope'.",
      "mixed.liquid:2 Cannot read this file: This file mixes UTF-8 with another encoding. Save it as UTF-8.",
    ]);
  });
});

test.each(["ignore: [src/old/**]", "ignore: [old/**]", "UnknownFilter: { ignore: [./src/old] }"])(
  "with a root, %j leaves out the folder",
  async (config) => {
    const files = { "src/old/a.liquid": "{{ 1 | nope }}", "src/b.liquid": "{{ 1 | nope }}" };
    expect(await offensesWith(`root: src\n${config}`, files)).toEqual(["b.liquid UnknownFilter error"]);
  },
);

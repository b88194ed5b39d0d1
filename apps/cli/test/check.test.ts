import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, folderWith } from "./support.js";

const THEME = {
  "layout/theme.liquid": "{{ content_for_header }}{% render 'cup' %}{{ content_for_layout }}",
  "snippets/cup.liquid": "é😀 {{ 1 | money | upcse }}\n",
  "sections/my pot.liquid": "{% assign pot = 1 %}",
};
const json = (folder, ...parameters) => JSON.parse(decant(folder, ["check", ...parameters, "-f", "json"]).stdout);

test("prints offenses, and a summary to stderr", () => {
  const folder = folderWith(THEME);
  const result = decant(folder, ["check", "snippets"]);
  expect(result).toEqual({
    status: 1,
    stdout: [
      "snippets/cup.liquid:1:20: error: Unknown filter 'upcse'. Did you mean 'upcase'? [UnknownFilter]",
      "1 | é😀 {{ 1 | money | upcse }}",
      "  |                   ^\n\n",
    ].join("\n"),
    stderr: "Checked 1 file as shopify: 1 error.\n",
  });
  expect(decant(folder, ["check", "run", "-s", "snippets/cup.liquid"])).toEqual({ ...result, stderr: "" });
  expect(decant(folder, ["check", "-s", "layout"])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("a warning fails too, unless --fail-level says otherwise", () => {
  const folder = folderWith(THEME);
  expect(decant(folder, ["check", "sections"]).status).toBe(1);
  expect(decant(folder, ["check", "sections", "--fail-level", "error"]).status).toBe(0);
});

test("prints JSON with paths from the root, and SARIF with paths from here", () => {
  const folder = folderWith(Object.fromEntries(Object.entries(THEME).map(([path, text]) => [`shop/${path}`, text])));
  const message = "The variable 'pot' is assigned but never used.";
  expect(json(folder, "shop/sections")).toEqual({
    offenses: [
      { check: "UnusedAssign", severity: "warning", file: "sections/my pot.liquid", line: 1, column: 11, message },
    ],
  });
  const { version, runs } = JSON.parse(decant(folder, ["check", "shop", "-f", "sarif"]).stdout);
  expect(version).toBe("2.1.0");
  expect(runs[0].tool.driver.rules.map(({ id }) => id)).toEqual(["UnusedAssign", "UnknownFilter"]);
  expect(runs[0].results[0]).toMatchObject({ ruleId: "UnusedAssign", level: "warning", message: { text: message } });
  expect(runs[0].results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "shop/sections/my%20pot.liquid" },
    region: { startLine: 1, startColumn: 11, endLine: 1, endColumn: 14 },
  });
});

test("--flavor and the project's decant.config.js decide what a filter is", () => {
  const plugin = '{ name: "tea", filters: [{ name: "steep", input: "any", returns: "any", apply: (tea) => tea }] }';
  const folder = folderWith({
    "mail/a.liquid": "{{ 1 | steep | json }}",
    "mail/decant.config.mjs": `export default { plugins: [${plugin}] };`,
  });
  expect(json(folder, "mail").offenses).toMatchObject([{ column: 16 }]);
  expect(json(folder, "mail", "--flavor", "extended").offenses).toEqual([]);
  expect(json(folder, "mail", "--no-config").offenses).toHaveLength(2);
});

test("-a changes what it reports, in place, and nothing the second time", () => {
  const saved = (text) => Buffer.from(`\uFEFF${text}\r\n{% assign  unused = 'é' %}\r\n`, "utf16le");
  const folder = folderWith({ "b.liquid": "" });
  const [file, other] = [join(folder, "a.liquid"), join(folder, "b.liquid")];
  writeFileSync(file, saved("{% render 'b', n: 1, n: 1 %}"));
  chmodSync(file, 0o640);
  symlinkSync("nowhere", join(folder, "0-broken.liquid"));
  const untouched = statSync(other).ino;

  const { status, stdout, stderr } = decant(folder, ["check", "-a", "-f", "json"]);
  expect(stderr).toMatch(/^Fixed a.liquid:1:22: The argument 'n' .*\n$/);
  expect([status, ...JSON.parse(stdout).offenses.map(({ check }) => check)]).toEqual([
    1,
    "UnreadableFile",
    "UnusedAssign",
  ]);
  expect(readFileSync(file)).toEqual(saved("{% render 'b', n: 1 %}"));
  const { ino, mode } = statSync(file);
  expect(mode & 0o777).toBe(0o640);

  expect(decant(folder, ["check", "-a", "-f", "json"])).toEqual({ status, stdout, stderr: "" });
  expect([statSync(file).ino, statSync(other).ino]).toEqual([ino, untouched]);
  expect(readdirSync(folder)).toEqual(["0-broken.liquid", "a.liquid", "b.liquid"]);
});

test("-a leaves a file that it cannot write back, and fixes the rest", () => {
  const source = "{% render 'b', n: 1, n: 1 %}";
  const bytes = Buffer.concat([Buffer.from([0x92, 0x83]), Buffer.from(source)]);
  const folder = folderWith({ "b.liquid": source });
  writeFileSync(join(folder, "a.liquid"), bytes);
  const { status, stderr } = decant(folder, ["check", "-as", "--encoding", "shift_jis"]);
  expect([status, stderr]).toEqual([1, "error: a.liquid was left as it is: shift_jis can be read but not written\n"]);
  expect(readFileSync(join(folder, "a.liquid"))).toEqual(bytes);
  expect(readFileSync(join(folder, "b.liquid"), "utf8")).toBe("{% render 'b', n: 1 %}");
});

test("init writes a configuration that changes nothing, commented out or not", () => {
  const folder = folderWith(THEME);
  const before = decant(folder, ["check"]);
  expect(decant(folder, ["check", "init"]).status).toBe(0);
  expect(decant(folder, ["check"])).toEqual(before);
  const file = join(folder, ".decant-check.yml");
  const uncommented = readFileSync(file, "utf8").replace(/^# (?=[A-Z]\w+:$| {2}\w+: )/gm, "");
  expect(uncommented).toContain(
    '\nVariableName:\n  enabled: true\n  severity: warning\n  ignore: []\n  format: "snake_case"',
  );
  writeFileSync(file, uncommented);
  expect(decant(folder, ["check"])).toEqual(before);
  expect(decant(folder, ["check", "init"])).toMatchObject({
    status: 2,
    stderr: "error: .decant-check.yml already exists\n",
  });
});

test.each([
  [["none"], "Cannot read none"],
  [["--flavor", "twig"], "Unknown flavor 'twig'"],
  [["-f", "xml"], "Allowed choices"],
  [["--check-config", "none.yml"], "Cannot read none.yml"],
  [["--encoding", "tea"], "Unknown encoding 'tea'"],
  [["a", "b"], "b is not in the project"],
])("%j is a wrong call", (parameters, message) => {
  const result = decant(folderWith({ "a/a.liquid": "", "b/b.liquid": "" }), ["check", ...parameters]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a project set up for platformOS Check keeps its configuration, comments and checks", () => {
  const check = (code, visitor) =>
    `{ meta: { code: "${code}", docs: {}, type: "LiquidHtml", severity: 2, schema: {} }, create: (context) => ({ ${visitor} }) }`;
  const report =
    "context.report({ message: node.value, startIndex: node.position.start, endIndex: node.position.end })";
  const checks = [
    check("NoText", `async TextNode(node) { ${report}; }`),
    check("Faulty", "TextNode(node) { throw new Error('no tea'); }"),
  ];
  const folder = folderWith({
    ".platformos-check.yml": [
      "extends: [platformos-check:recommended]",
      "ignore: [modules/private/**]",
      "require: [./checks/index.js]",
      "MissingPartial: { severity: suggestion, ignore: [modules/old/**], ignore_missing: [shared/old-*] }",
      "NoText: { severity: warning }",
      "Faulty: { ignore: [b.liquid] }",
      "UnusedPartial: { enabled: false }",
    ].join("\n"),
    "checks/index.js": `module.exports = { checks: [${checks}] };`,
    "app/views/pages/a.liquid": "Tea{% render 'shared/old-pot' %}{% render 'gone' %}",
    "app/views/pages/b.liquid": "{% # platformos-check-disable NoText %}Tea",
    "modules/old/public/views/pages/a.liquid": "{% render 'gone' %}",
    "modules/private/public/views/pages/a.liquid": "{% if %}",
  });
  const { status, stdout, stderr } = decant(folder, ["check", "run", "-f", "json"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^warning: .platformos-check.yml:7:1: The flavor platformos has no check 'UnusedPartial'.*\n$/,
  );
  expect(JSON.parse(stdout).offenses.map(({ check, severity, column }) => `${check} ${severity} ${column}`)).toEqual([
    "NoText warning 1",
    "CheckCrashed error 1",
    "MissingPartial warning 43",
  ]);
});

test("a module that cannot be loaded fails the run, and what a check logs stays out of the report", () => {
  const folder = folderWith({
    ".decant-check.yml": "# Ours\nrequire: [./gone.cjs, ./loud.cjs]",
    "loud.cjs": "console.log('loaded'); exports.checks = [];",
    "a.liquid": "",
  });
  const { status, stdout, stderr } = decant(folder, ["check", "-f", "json"]);
  const message = "Cannot load the checks of 'gone.cjs': There is no such file or package";
  expect({ status, stderr, ...JSON.parse(stdout) }).toEqual({
    status: 1,
    stderr: "loaded\n",
    offenses: [{ check: "CheckCrashed", severity: "error", file: ".decant-check.yml", line: 2, column: 1, message }],
  });
});

test("says why a template that it is given is not checked", () => {
  const { stderr } = decant(folderWith({ ...THEME, "old/a.liquid": "{{" }), ["check", "-s", "old/a.liquid"]);
  expect(stderr).toBe("warning: old/a.liquid is not checked, since shopify would not render it\n");
});

test("update-docs of platformOS Check succeeds", () => {
  expect(decant(folderWith({}), ["check", "update-docs"])).toMatchObject({ status: 0, stdout: "" });
});

test("a folder whose name starts with two dots is inside the current one", () => {
  const { stdout } = decant(folderWith({ "..old/a.liquid": "{{ 1 | nope }}" }), ["check", "..old"]);
  expect(stdout).toMatch(/^\.\.old.a\.liquid:1:8/);
});

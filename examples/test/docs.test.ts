import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { decant, root, run } from "../../apps/cli/test/support.js";

const read = (page: string): string => readFileSync(join(root, "docs", page), "utf8").replaceAll("\r\n", "\n");

test("the reference pages are what the declarations give", () => {
  expect(run(root, process.execPath, "scripts/write-reference.js", "--check")).toBe("");
});

test.each(["render", "analyze", "compile", "extract", "conformance"])("cli.md has each flag of %s", (command) => {
  const flags = decant(root, [command, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  expect(flags).toContain("--flavor");
  expect(flags.filter((flag) => !new RegExp(`${flag}[ \`]`).test(read("cli.md")))).toEqual([]);
});

test("check.md has each flag of check", () => {
  const flags = decant(root, ["check", "--help"]).stdout.match(/(?<=^ {2}(?:-\w, )?)--(?!help)[\w-]+/gm) ?? [];
  expect(flags).toContain("--auto-fix");
  expect(flags.filter((flag) => !new RegExp(`${flag}[ \`]`).test(read("check.md")))).toEqual([]);
});

test.each(["build", "serve", "page", "test", "worker", "lsp"])("the guides have each flag of %s", (command) => {
  const flags = decant(root, [command, "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  const guides = ["cli.md", "platformos.md", "editors.md"].map(read).join("");
  expect(flags).toContain("--plugin");
  expect(flags.filter((flag) => !new RegExp(`${flag}[ \`]`).test(guides))).toEqual([]);
});

test("cli.md names each command, and each flavor for --flavor", () => {
  const commands = decant(root, ["--help"]).stdout.match(/(?<=^ {2})(?!help)\w+/gm) ?? [];
  expect(commands).toContain("lsp");
  expect(commands.filter((command) => !read("cli.md").includes(`decant ${command}`))).toEqual([]);
  const row = /^\| `--flavor NAME`.*/m.exec(read("cli.md"))?.[0] ?? "";
  const flavors = row.match(/(?<=\[`)\w+/g)?.join(", ");
  expect(decant(root, ["conformance", "shopfy"]).stderr).toContain(`The flavors are: ${flavors}.`);
});

test.each(["shop-theme", "tea-orders"])("the example %s has no offenses", (name) => {
  const { status, stdout } = decant(root, ["check", `examples/${name}`]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

// Each `ts` block is a whole program. The comment after a `console.log` is what that line prints.
describe("the guide to plugins", () => {
  const guide = read("plugins.md");
  const examples = [...guide.matchAll(/^```ts\n(.*?)^```$/gms)].map(({ 1: code, index }, number) => ({
    heading: guide
      .slice(0, index)
      .match(/(?<=^#+ ).*/gm)
      ?.at(-1),
    file: `example-${number}`,
    code,
  }));
  const folder = mkdtempSync(join(tmpdir(), "decant-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  beforeAll(() => {
    expect(examples.length).toBeGreaterThan(5);
    symlinkSync(join(root, "apps/cli/node_modules"), join(folder, "node_modules"));
    for (const { file, code } of examples) writeFileSync(join(folder, `${file}.mts`), code);
    const sources = examples.map(({ file }) => `${file}.mts`);
    run(folder, join(root, "node_modules/.bin/tsc"), "--strict", "--skipLibCheck", "--module", "nodenext", ...sources);
  }, 60_000);

  test.each(examples)("$heading: $file prints what it says", ({ file, code }) => {
    const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
    expect(promised).not.toEqual([]);
    expect(run(folder, process.execPath, `${file}.mjs`)).toBe(promised.join(""));
  });
});

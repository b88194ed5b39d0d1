import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the recorded Markdown cases are what Jekyll prints", () => {
  const paths = ["../../../../scripts/record-markdown.rb", "cases.json"];
  const files = paths.map((path) => fileURLToPath(new URL(path, import.meta.url)));
  expect(execFileSync("ruby", ["-W0", ...files, "--check"], { encoding: "utf8" })).toMatch(/^\d+ cases match Jekyll/);
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the recorded cases are what Babel gives", () => {
  const script = fileURLToPath(new URL("../../../scripts/record-babel.py", import.meta.url));
  const recorded = readFileSync(new URL("../suites/extended/babel.json", import.meta.url), "utf8");
  expect(execFileSync(script, { encoding: "utf8", env: { ...process.env, PYTHONUTF8: "1" } })).toBe(recorded);
});

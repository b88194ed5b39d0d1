import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSuite } from "@decant/conformance";
import { describe, expect, test } from "vitest";
import { expectMatchersToAgree, runAheadOfTime, sourcesOf } from "./checks.js";

const folder = process.env.PUBLIC_SUITES;
if (!folder) throw new Error("Set PUBLIC_SUITES to the folder of the public suites, as .ci/run does.");

describe.each(readdirSync(folder).filter((file) => file.endsWith(".json")))("%s", (file) => {
  const json = readFileSync(join(folder, file), "utf8");
  const { tests } = parseSuite(json, file);

  test("is read alike by the compiled matcher and ohm-js", () => {
    for (const source of sourcesOf(tests)) expectMatchersToAgree(source);
  }, 300_000);

  test("passes as ahead-of-time modules", () => {
    const { ran, failed } = runAheadOfTime(json);
    console.log(`${file}: ${ran} of ${tests.length} cases parse, and ran ahead of time`);
    expect(failed).toEqual([]);
    expect(ran).toBeGreaterThanOrEqual(tests.filter(({ invalid }) => !invalid).length - 5);
  }, 300_000);
});

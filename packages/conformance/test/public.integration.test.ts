import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSuite, runSuite } from "@decant/conformance";
import { extended } from "@decant/extended";
import { environment } from "@decant/liquid";
import { describe, expect, test } from "vitest";
import { matcherCheck, runAheadOfTime, sourcesOf } from "./checks.js";

const folder = process.env.PUBLIC_SUITES;
if (!folder) throw new Error("Set PUBLIC_SUITES to the folder of the public suites, as .ci/run does.");

describe.each(readdirSync(folder).filter((file) => file.endsWith(".json")))("%s", (file) => {
  const json = readFileSync(join(folder, file), "utf8");
  const { tests } = parseSuite(json, file);

  test("passes with the extended flavor, in every case that has a result", async () => {
    const suite = { name: file, description: "", tests: tests.filter(({ invalid }) => !invalid) };
    const report = await runSuite(suite, environment().use(extended()).build());
    console.log(`${file}: extended() passes ${report.passed} of ${suite.tests.length} cases with a result`);
    expect(report.failures).toEqual([]);
  }, 300_000);

  test.each(["standard", "extended"])(
    "is read alike by the compiled matcher and ohm-js, as %s",
    (flavor) => {
      const expectMatchersToAgree = matcherCheck(flavor);
      for (const source of sourcesOf(tests)) expectMatchersToAgree(source);
    },
    300_000,
  );

  test("passes as ahead-of-time modules", () => {
    const { ran, failed } = runAheadOfTime(json);
    console.log(`${file}: ${ran} of ${tests.length} cases parse, and ran ahead of time`);
    expect(failed).toEqual([]);
    expect(ran).toBeGreaterThanOrEqual(tests.filter(({ invalid }) => !invalid).length - 5);
  }, 300_000);
});

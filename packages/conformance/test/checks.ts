// Checks that run on the project's own suites in `npm test`, and on the public ones in CI.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileModule } from "@decant/compiler";
import { type Case, optionsFor, parseSuite } from "@decant/conformance";
import { referenceMatcher } from "@decant/core/ohm";
import { environment, standard } from "@decant/liquid";
import { expect } from "vitest";

const builder = environment().use(standard());

const MODES = ["lax", "warn", "strict", "strict2"].map((errorMode) => ({
  errorMode,
  compiled: builder.options({ errorMode }).build(),
  reference: builder.use(referenceMatcher()).options({ errorMode }).build(),
}));

/** Both matchers must accept the same markup and give the same tree, in every error mode. Tells how many modes accept it. */
export function expectMatchersToAgree(source: string): number {
  const read = (env) => {
    const { tree, errors, warnings } = env.tryParse(source);
    return { tree, faults: errors.map(({ line, code }) => [line, code]), warnings: warnings.length };
  };
  return MODES.filter(({ errorMode, compiled, reference }) => {
    const expected = read(reference);
    expect(read(compiled), `${errorMode}: ${source}`).toEqual(expected);
    return expected.faults.length === 0;
  }).length;
}

export function sourcesOf(cases: readonly Case[]): Set<string> {
  return new Set(cases.flatMap(({ template, templates = {} }) => [template, ...Object.values(templates)]));
}

/**
 * Compiles each case that parses to modules, and runs those in a process that may not generate code.
 * Gives the number of cases that ran, and the names of those that failed.
 */
export function runAheadOfTime(suiteJson: string): { ran: number; failed: string[] } {
  const folder = mkdtempSync(join(tmpdir(), "decant-"));
  try {
    const manifest = parseSuite(suiteJson, "suite").tests.map((test, index) => {
      const env = builder.options(optionsFor(test)).build();
      const parsed = [["<page>", test.template], ...Object.entries(test.templates ?? {})].map(([name, source]) => [
        name,
        env.tryParse(source),
      ]);
      if (parsed.some(([, { ok }]) => !ok)) return null;
      return parsed.map(([name, { template }], part) => {
        writeFileSync(join(folder, `${index}-${part}.mjs`), compileModule(template, name));
        return `${index}-${part}.mjs`;
      });
    });
    writeFileSync(join(folder, "suite.json"), suiteJson);
    writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
    const runner = fileURLToPath(new URL("run-compiled.js", import.meta.url));
    return JSON.parse(
      execFileSync(process.execPath, ["--disallow-code-generation-from-strings", runner, folder], { encoding: "utf8" }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

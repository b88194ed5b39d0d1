// Checks that run on the project's own suites in `npm test`, and on the public ones in CI.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileModule } from "@decant/compiler";
import { type Case, optionsFor, parseSuite } from "@decant/conformance";
import { referenceMatcher } from "@decant/core/ohm";
import { extended } from "@decant/extended";
import { type Environment, environment, standard, visit } from "@decant/liquid";
import fc from "fast-check";
import { expect } from "vitest";

const FLAVORS = { standard, extended };

const builderFor = (flavor: keyof typeof FLAVORS) => environment().use(FLAVORS[flavor]());

export const ERROR_MODES = ["lax", "warn", "strict", "strict2"];

/** Gives a check that both matchers accept the same markup and give the same tree, in every error mode. It tells how many modes accept it. */
export function matcherCheck(flavor: keyof typeof FLAVORS): (source: string) => number {
  const builder = builderFor(flavor);
  const modes = ERROR_MODES.map((errorMode) => ({
    errorMode,
    compiled: builder.options({ errorMode }).build(),
    reference: builder.use(referenceMatcher()).options({ errorMode }).build(),
  }));
  const read = (env, source) => {
    const { tree, errors, warnings } = env.tryParse(source);
    return { tree, faults: errors.map(({ line, code }) => [line, code]), warnings: warnings.length };
  };
  return (source) =>
    modes.filter(({ errorMode, compiled, reference }) => {
      const expected = read(reference, source);
      expect(read(compiled, source), `${errorMode}: ${source}`).toEqual(expected);
      return expected.faults.length === 0;
    }).length;
}

/** Pairs of a tag's name and markup, which is one of the valid ones with a few of its words changed. */
export function editedMarkup(valid: readonly string[][], words: readonly string[]): fc.Arbitrary<string[]> {
  const edit = fc.tuple(fc.nat(20), fc.nat(1), fc.array(fc.constantFrom(...words), { maxLength: 2 }));
  return fc
    .tuple(
      fc.constantFrom(...valid),
      fc.array(edit, { maxLength: 3 }),
      fc.infiniteStream(fc.constantFrom(" ", " ", "")),
    )
    .map(([[name, markup], changes, gaps]) => {
      const tokens = markup.split(" ");
      for (const [at, removed, added] of changes) tokens.splice(at % (tokens.length + 1), removed, ...added);
      return [name, tokens.map((token) => token + gaps.next().value).join("")];
    });
}

/** The tags and filters of the environment that no case uses. */
export function unusedIn(cases: readonly Case[], env: Environment): string[] {
  const unused = new Set([...env.tags.keys(), ...env.filters.keys()]);
  for (const source of sourcesOf(cases)) {
    visit(env.tryParse(source).tree, {
      enter: (node) => void unused.delete(node.kind === "filter" ? node.name.value : node.name),
    });
  }
  return [...unused];
}

export function sourcesOf(cases: readonly Case[]): Set<string> {
  return new Set(cases.flatMap(({ template, templates = {} }) => [template, ...Object.values(templates)]));
}

/**
 * Compiles each case that parses to modules, and runs those in a process that may not generate code.
 * Gives the number of cases that ran, and the names of those that failed.
 */
export function runAheadOfTime(
  suiteJson: string,
  flavor: keyof typeof FLAVORS = "standard",
): { ran: number; failed: string[] } {
  const builder = builderFor(flavor);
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
      execFileSync(process.execPath, ["--disallow-code-generation-from-strings", runner, folder, flavor], {
        encoding: "utf8",
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

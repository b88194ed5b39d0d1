import { compiler } from "@decant/compiler";
import { type Environment, LiquidError, memoryLoader } from "@decant/core";
import { type Case, expectedOutputs, optionsFor, type Suite } from "./suite.js";

/** The ways in which an environment can render. A case must pass on each, or on the async ones if it is tagged `async`. */
const PATHS = ["evaluator", "evaluator async", "compiler", "compiler async"] as const;

export type Path = (typeof PATHS)[number];

export interface Failure {
  readonly name: string;
  readonly path: Path;
  readonly template: string;
  /** The accepted outputs. There are none if the case expects an error. */
  readonly expected: readonly string[];
  readonly output?: string;
  readonly error?: string;
}

export interface SuiteReport {
  readonly name: string;
  /** Cases, each counted once whatever the number of paths. */
  readonly passed: number;
  readonly failed: number;
  readonly failures: readonly Failure[];
}

export interface RunOptions {
  /** All by default. An environment with async filters or tags can pass only the async ones. */
  readonly paths?: readonly Path[];
}

/** Runs each case in an environment derived from the given one, with the case's partials and options. */
export async function runSuite(
  suite: Suite,
  env: Environment,
  { paths = PATHS }: RunOptions = {},
): Promise<SuiteReport> {
  const failures: Failure[] = [];
  let failed = 0;
  for (const test of suite.tests) {
    const before = failures.length;
    for (const path of paths) {
      if (test.tags?.includes("async") && !path.endsWith("async")) continue;
      const failure = await runCase(test, env, path);
      if (failure) failures.push(failure);
    }
    if (failures.length > before) failed++;
  }
  return { name: suite.name, passed: suite.tests.length - failed, failed, failures };
}

async function runCase(test: Case, env: Environment, path: Path): Promise<Failure | undefined> {
  const expected = expectedOutputs(test);
  const failure = { name: test.name, path, template: test.template, expected };
  const caseEnv = env
    .extend()
    .use(compiler({ after: path.startsWith("compiler") ? 0 : Infinity }))
    .loader(memoryLoader(test.templates ?? {}))
    .options(optionsFor(test))
    .build();
  try {
    const template = caseEnv.parse(test.template);
    const output = path.endsWith("async") ? await template.render(test.data) : template.renderSync(test.data);
    return expected.includes(output) ? undefined : { ...failure, output };
  } catch (error) {
    // A `host-error` wraps an exception of JavaScript's, which is never the error that a case means.
    const isLiquidError = error instanceof LiquidError && error.code !== "host-error";
    return test.invalid && isLiquidError ? undefined : { ...failure, error: String(error) };
  }
}

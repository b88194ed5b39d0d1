import { LiquidError, type Options, parseJson } from "@decant/core";

/** One case, in the schema of jg-rp/golden-liquid. */
export interface Case {
  readonly name: string;
  readonly template: string;
  readonly data?: Readonly<Record<string, unknown>>;
  /** Partials, by the name that the template asks for. */
  readonly templates?: Readonly<Record<string, string>>;
  readonly result?: string;
  /** The outputs, any of which is right. */
  readonly results?: readonly string[];
  /** Parsing or rendering must throw a LiquidError. */
  readonly invalid?: boolean;
  /** An error mode, `inline errors`, and `async` for a case that no sync render can pass. Other tags are labels. */
  readonly tags?: readonly string[];
}

export interface Suite {
  readonly name: string;
  readonly description: string;
  readonly tests: readonly Case[];
}

/** Reads a suite from JSON, keeping whole floats and big integers in its data. */
export function parseSuite(json: string, name: string): Suite {
  const { description = "", tests } = (parseJson(json, name) ?? {}) as Partial<Suite>;
  if (!Array.isArray(tests)) throw new LiquidError("invalid-data", `${name} has no array called 'tests'`);
  for (const [index, test] of tests.entries()) {
    const fault = faultOf(test);
    if (fault) throw new LiquidError("invalid-data", `${name}: case ${index + 1} ${fault}`);
  }
  return { name, description, tests };
}

function faultOf(test: Partial<Case> | null): string | undefined {
  if (typeof test?.name !== "string") return "has no 'name'";
  if (typeof test.template !== "string") return `('${test.name}') has no 'template'`;
  const hasExpectation = typeof test.result === "string" || Array.isArray(test.results) || test.invalid === true;
  return hasExpectation ? undefined : `('${test.name}') has none of 'result', 'results' and 'invalid'`;
}

const ERROR_MODES = ["strict2", "strict", "warn", "lax"] as const;

/** The options that a case asks for. One that names no error mode leaves the environment's own. */
export function optionsFor({ tags = [] }: Case): Partial<Options> {
  return {
    errorMode: ERROR_MODES.find((mode) => tags.includes(mode)),
    renderErrors: tags.includes("inline errors") ? "inline" : "throw",
    timeZone: "UTC",
  };
}

export function expectedOutputs({ invalid, result, results }: Case): readonly string[] {
  return invalid ? [] : (results ?? [result as string]);
}

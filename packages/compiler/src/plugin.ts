import { LiquidError, type Plugin } from "@decant/core";
import { backendPlugin, type Runner, type Unit } from "@decant/core/backend";
import { type Factory, generate, link, type Mode } from "./generate.js";

export interface CompilerOptions {
  /** How many times a template runs on the evaluator before it is compiled. A partial counts each call. */
  readonly after?: number;
}

/** Compiling a page costs about as much as this many renders of it save. */
const DEFAULT_AFTER = 32;

/** Compiling cannot be interrupted, and takes a fraction of a second at this size. */
const LARGEST_UNIT = 10_000;

/** Compiles hot templates to JavaScript. Huge ones stay on the evaluator, as all do where the host forbids it. */
export function compiler({ after = DEFAULT_AFTER }: CompilerOptions = {}): Plugin {
  if (!(after >= 0))
    throw new LiquidError("configuration", "The compiler's option 'after' must be a number of 0 or more");
  return backendPlugin("compiler", { after, compile });
}

function compile(unit: Unit, mode: Mode): Runner | undefined {
  if (unit.size > LARGEST_UNIT || !canGenerateCode()) return undefined;
  try {
    const generated = generate(unit, mode);
    return link(new Function("runtime", "constants", generated.code) as Factory, generated);
  } catch (thrown) {
    // The code is too deep or too long for the JavaScript engine. The evaluator has neither limit.
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

let isAllowed: boolean | undefined;

/** Asks once, since a page's security policy reports every attempt. */
function canGenerateCode(): boolean {
  try {
    isAllowed ??= new Function("return true")() as boolean;
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

import { unmatchedTags } from "./balance.js";
import { culpritOf } from "./culprit.js";
import type { Html } from "./read.js";
import type { Fault } from "./tokens.js";

/** A file with more is no HTML. */
const MOST_FAULTS = 100;

/** Start tags without an end tag, and end tags without a start tag. */
export function balanceFaults({ flow, tokens }: Html, source: string): Fault[] {
  const unmatched = unmatchedTags(flow).slice(0, MOST_FAULTS);
  const where = flow.some((step) => step.kind === "choice") ? " on some path through the template" : "";
  const culprits = new Set(unmatched.map((tag) => culpritOf(tag, tokens, source)));
  return [...culprits].map(({ kind, name, start, end }) => ({
    message: kind === "start" ? `<${name}> is not closed${where}` : `</${name}> has no <${name}> to close${where}`,
    start,
    end,
  }));
}

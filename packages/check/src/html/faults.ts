import type { Fault } from "../check.js";
import { unmatchedTags } from "./balance.js";
import { culpritOf } from "./culprit.js";
import type { Html } from "./read.js";

/** A file with more is no HTML. */
const MOST_FAULTS = 100;

/** Start tags without an end tag, and end tags without a start tag. */
export function balanceFaults({ flow, asides, tokens }: Html, source: string): Fault[] {
  const unmatched = [{ flow, isMarkup: true }, ...asides].flatMap((part) =>
    unmatchedTags(part.flow).map((tag) => ({ part, tag })),
  );
  const faults = new Map<number, Fault>();
  for (const { part, tag } of unmatched.slice(0, MOST_FAULTS)) {
    // A captured tag may be printed anywhere.
    const hasPartner = unmatched.some(
      (other) => other.part !== part && other.tag.name === tag.name && other.tag.kind !== tag.kind,
    );
    if (hasPartner || !part.isMarkup) continue;
    const { kind, name, start, end } = culpritOf(tag, tokens, source);
    const what = kind === "start" ? `<${name}> is not closed` : `</${name}> has no <${name}> to close`;
    const where = part.flow.some((step) => step.kind === "choice") ? " on some path through the template" : "";
    faults.set(start, { message: what + where, start, end });
  }
  return [...faults.values()];
}

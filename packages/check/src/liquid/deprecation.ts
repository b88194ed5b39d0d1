import type { FilterDefinition, Span } from "@decant/core";
import type { CheckContext } from "../check.js";

/** Reports a use of the subject, such as "filter 'sha1'". The spans are where its name stands, and the first is reported. */
export function reportDeprecated(
  { report }: Pick<CheckContext, "report">,
  subject: string,
  spans: readonly [Span, ...Span[]],
  { replacement, isRename, advice }: NonNullable<FilterDefinition["deprecated"]>,
): void {
  const sentences = [`The ${subject} is deprecated.`, replacement && `Use '${replacement}'.`, advice];
  const fix = isRename && replacement ? spans.map(({ start, end }) => ({ start, end, text: replacement })) : undefined;
  report(spans[0], sentences.filter(Boolean).join(" "), { fix });
}

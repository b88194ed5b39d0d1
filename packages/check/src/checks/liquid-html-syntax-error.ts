import type { LiquidError, Span } from "@decant/core";
import { type CheckContext, defineCheck } from "../check.js";
import { htmlSyntaxFaults } from "../html/index.js";
import { leftOpen, unclosedOpener } from "../liquid/unclosed.js";
import { guess } from "../misspelling.js";
import type { SourceFile } from "../project/source-file.js";

type Options = { readonly allowTags: readonly string[] };

export const liquidHtmlSyntaxError = defineCheck<Options>({
  name: "LiquidHTMLSyntaxError",
  description: "Liquid or HTML that cannot be parsed, and markup that only the lax rules can read.",
  severity: "error",
  types: ["liquid"],
  options: { allowTags: [] },
  async run(context) {
    const { file, report } = context;
    const { errors, warnings } = file.liquid;
    const unknownTags = new Set<string>();
    const unclosed = new Set(errors.filter(({ code }) => code === "unclosed-tag").map(({ offset }) => offset));
    const isLax = new Set(warnings);
    for (const error of [...errors, ...warnings]) {
      const span = tokenAt(error.offset ?? 0, file);
      const opener = error.code === "syntax" ? unclosedOpener(span.start, file) : undefined;
      if (error.code === "unknown-tag") reportUnknownTag(context, error, span, unknownTags);
      else if (error.code === "unclosed-tag") reportUnclosedTag(context, error, span, unclosed);
      else if (opener) report(opener, opener.message);
      else if (!isLax.has(error)) report(span, messageOf(error));
      else report(span, `${error.reason}. It still renders, but part of it may be ignored.`, { isDoubtful: true });
    }
    for (const fault of await htmlSyntaxFaults(file)) report(fault, fault.message);
  },
});

function messageOf({ reason, hint }: LiquidError): string {
  return hint ? `${reason}. ${hint}` : `${reason}.`;
}

function reportUnclosedTag(
  { file, report }: CheckContext<Options>,
  error: LiquidError,
  span: Span,
  unclosed: ReadonlySet<unknown>,
): void {
  const blamed = file.liquid.nodes("tag").find(({ start }) => start === span.start);
  const tag = blamed && leftOpen(blamed, file);
  if (!tag || unclosed.has(tag.start)) report(span, messageOf(error));
  else {
    const hint = `By its indentation, the closer on line ${file.position(tag.end - 1).line} belongs to an outer '${tag.name}'.`;
    report(tokenAt(tag.start, file), `${error.reason}. ${hint}`);
  }
}

/** The closer of an unknown tag is the same fault. */
function reportUnknownTag(context: CheckContext<Options>, error: LiquidError, span: Span, seen: Set<string>): void {
  const { file, project, options } = context;
  const name = file.text.slice(span.start, span.end);
  const opener = name.replace(/^end_?/, "");
  if (options.allowTags.includes(name) || options.allowTags.includes(opener) || (opener !== name && seen.has(opener)))
    return;
  seen.add(name);
  const { suggestions } = guess(name, span, /'(.+)'/.exec(error.hint ?? "")?.slice(1) ?? []);
  context.report(span, messageOf(error), { suggestions, isDoubtful: project.conventions.hasForeignPlugins });
}

/** The engine gives a point, and an editor needs something to underline. */
function tokenAt(start: number, { text }: SourceFile): Span {
  const token = /\{%-?[ \t]*[\w#]*|[\p{L}\p{N}_-]+|\S/uy;
  token.lastIndex = start;
  return { start, end: start + (token.exec(text)?.[0].length ?? 0) };
}

import { join, relative } from "node:path";
import type { Linter, Offense } from "@decant/check";
import { isWithin } from "@decant/core/internal/node";
import { printable, Source } from "@decant/core/tooling";

/** Each offense as compilers print one, with a path that a terminal can open. */
export function textReport(offenses: readonly Offense[], { project }: Linter, root: string): string {
  let source = new Source("");
  const entries = offenses.map(({ file, line, column, severity, message, check, start, end }) => {
    const path = join(root, file);
    const shown = isWithin(process.cwd(), path) ? relative(process.cwd(), path) : path;
    const head = printable(`${shown}:${line}:${column}: ${severity}: ${message} [${check}]`);
    if (source.name !== file) source = new Source(project.file(file)?.text ?? "", file);
    // An offense of the whole file has no line to show.
    return end === 0 || source.text === "" ? `${head}\n\n` : `${head}\n${source.excerpt(start)}\n\n`;
  });
  return entries.join("");
}

export function summary(offenses: readonly Offense[], offersFix: boolean): string {
  const counts = ["error", "warning", "info"].flatMap((severity) => {
    const { length } = offenses.filter((offense) => offense.severity === severity);
    return length === 0 ? [] : severity === "info" ? `${length} info` : counted(length, severity);
  });
  const fixable = offersFix ? offenses.filter((offense) => offense.fix).length : 0;
  return `${counts.join(", ") || "no offenses"}.${fixable > 0 ? ` -a can fix ${fixable}.` : ""}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

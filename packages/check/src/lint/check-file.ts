import { LiquidError, type Span } from "@decant/core";
import { messageOf } from "@decant/core/internal";
import type { Details, Edit, Offense, Severity } from "../check.js";
import type { ConfiguredCheck } from "../config/configure.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";
import { byPosition } from "../span-order.js";
import { disabledIn } from "./directives.js";

/** A file that cannot be read and a check that throws are offenses too, so that neither passes for success. */
export async function checkFile(
  path: string,
  project: Project,
  checks: readonly ConfiguredCheck[],
): Promise<Offense[]> {
  const file = project.read(path);
  if (!file) return [];
  if (file instanceof Error) return [unreadable(path, file)];

  const offenses: Offense[] = [];
  for (const { check, enabled, isRequested, severity, options, ignores } of checks) {
    if (!enabled || !file.type || !check.types.includes(file.type) || ignores(path)) continue;
    let isDisabled: ((offset: number) => boolean) | undefined;
    const report = (span: Span, message: string, { fix, suggestions, isDoubtful }: Details = {}): void => {
      const offense = offenseAt(
        span,
        file,
        check.name,
        isDoubtful && severity === "error" ? "warning" : severity,
        message,
      );
      isDisabled ??= disabledIn(file, check.name);
      if (isDisabled(offense.start)) return;
      const choices = suggestions?.filter(({ edits }) => canApply(edits, file));
      offenses.push({
        ...offense,
        ...(fix && canApply(fix, file) && { fix }),
        ...(choices?.length && { suggestions: choices }),
      });
    };
    try {
      const running = check.run({ file, project, options, isRequested, report });
      if (running) await running;
    } catch (thrown) {
      const message = `${check.name} failed on this file: ${messageOf(thrown)}`;
      offenses.push(offenseAt({ start: 0, end: 0 }, file, "CheckCrashed", "error", message));
    }
  }
  return offenses.sort((left, right) => left.start - right.start);
}

/** A custom check may give any span, so it is kept within the file. */
function offenseAt(span: Span, file: SourceFile, check: string, severity: Severity, message: string): Offense {
  const within = (offset: number, least: number): number =>
    Math.min(Math.max(Math.trunc(offset) || 0, least), file.text.length);
  const start = within(span.start, 0);
  const end = within(span.end, start);
  const { line: endLine, column: endColumn } = file.position(end);
  return {
    check,
    severity,
    file: file.path,
    ...file.position(start),
    endLine,
    endColumn,
    start,
    end,
    message: String(message),
  };
}

/** Whether there are edits, all within the file, and none overlapping another. */
function canApply(edits: readonly Edit[], file: SourceFile): boolean {
  let reached = 0;
  for (const { start, end, text } of edits.toSorted(byPosition)) {
    if (!Number.isInteger(start) || !Number.isInteger(end) || typeof text !== "string") return false;
    if (start < reached || end < start) return false;
    reached = end;
  }
  return edits.length > 0 && reached <= file.text.length;
}

function unreadable(file: string, error: Error): Offense {
  const isPlaced = error instanceof LiquidError && error.line > 0;
  const { line, column, offset: start = 0 } = isPlaced ? error : { line: 1, column: 1, offset: 0 };
  const reason = error instanceof LiquidError ? [`${error.reason}.`, error.hint].join(" ").trim() : `${error.message}.`;
  const place = { file, line, column, endLine: line, endColumn: column, start, end: start };
  return { check: "UnreadableFile", severity: "error", ...place, message: `Cannot read this file: ${reason}` };
}

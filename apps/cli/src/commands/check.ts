import { Console } from "node:console";
import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import type { Offense, Severity } from "@decant/check";

import { printable } from "@decant/core/tooling";
import { autoFix } from "../check/auto-fix.js";
import { type OpenFlags, openLinter } from "../check/open.js";
import { sarifReport } from "../check/sarif.js";
import { counted, summary, textReport } from "../check/text.js";
import { isFolder } from "../files.js";
import { EXIT, printJson, UsageError, warn } from "../report.js";

interface CheckFlags extends OpenFlags {
  readonly autoFix?: true;
  readonly format: "text" | "json" | "sarif";
  readonly silent?: true;
  readonly failLevel: Severity;
}

const RANKS: readonly Severity[] = ["info", "warning", "error"];

export async function check(given: readonly string[], flags: CheckFlags): Promise<void> {
  const [first = ".", ...others] = given;
  for (const path of [first, ...others]) isFolder(path);
  // What a plugin or a custom check logs must not land in a report that a program reads.
  globalThis.console = new Console(process.stderr);
  const project = await openLinter(first, flags);
  const places = [first, ...others].map((path) => placeIn(project.root, path));
  const paths = project.linter
    .paths()
    .filter((path) => places.some((place) => place === "" || path === place || path.startsWith(`${place}/`)));
  const note = (message: string): void => void (flags.silent || console.error(message));
  for (const message of [...project.warnings, ...project.linter.warnings(paths)]) warn({ message: printable(message) });
  const passedOver = places.filter((place) => place.endsWith(".liquid") && !project.linter.project.file(place)?.type);
  for (const place of passedOver)
    warn({ message: printable(`${place} is not checked, since ${project.linter.flavor} would not render it`) });
  if (paths.length === 0 && passedOver.length === 0)
    warn({ message: `There is no file to check for the flavor ${project.linter.flavor}` });

  const { linter, fixed, failures } = flags.autoFix
    ? await autoFix(project, paths)
    : { ...project, fixed: [], failures: [] };
  for (const { file, line, column, check, message } of fixed)
    note(printable(`Fixed ${file}:${line}:${column}: ${message} [${check}]`));
  for (const failure of failures) console.error(`error: ${printable(failure)}`);

  const offenses = [...project.offenses, ...(await linter.check(paths))];
  if (flags.format === "json") printJson({ offenses: offenses.map(asJson) });
  else if (flags.format === "sarif") printJson(sarifReport(offenses, linter, project.root));
  else {
    // Where both streams go into one pipe, the summary would land in the middle of a long report.
    await new Promise((done) => process.stdout.write(textReport(offenses, linter, project.root), done));
    note(`Checked ${counted(paths.length, "file")} as ${linter.flavor}: ${summary(offenses, !flags.autoFix)}`);
  }
  const fails = offenses.some(({ severity }) => RANKS.indexOf(severity) >= RANKS.indexOf(flags.failLevel));
  if (fails || failures.length > 0) process.exitCode = EXIT.fault;
}

/** The path of a file or a folder from the project's root, which is empty for all of the project. */
function placeIn(root: string, path: string): string {
  const routes = [relative(root, path), relative(realpathSync(root), realpathSync(path))].map((route) =>
    route.split(sep),
  );
  const inner = routes.find(([step]) => step !== "..");
  // The configuration's `root` may lie below the folder that was named.
  if (inner || routes[0]?.every((step) => step === "..")) return inner?.join("/") ?? "";
  throw new UsageError(`${path} is not in the project at ${root}. Check one project at a time.`);
}

function asJson({ check, severity, file, line, column, message }: Offense): object {
  return { check, severity, file, line, column, message };
}

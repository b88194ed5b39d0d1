import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import type { Offense, Severity } from "@decant/check";
import type { OpenProject } from "@decant/check/node";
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
  const project = await openLinter(first, flags);
  const paths = pathsWithin([first, ...others], project);
  const note = (message: string): void => void (flags.silent || console.error(message));
  for (const message of [...project.warnings, ...project.linter.warnings(paths)]) warn({ message: printable(message) });
  if (paths.length === 0) warn({ message: `There is no file to check for the flavor ${project.linter.flavor}` });

  const { linter, fixed, failures } = flags.autoFix
    ? await autoFix(project, paths)
    : { ...project, fixed: [], failures: [] };
  for (const { file, line, column, check, message } of fixed)
    note(printable(`Fixed ${file}:${line}:${column}: ${message} [${check}]`));
  for (const failure of failures) console.error(`error: ${printable(failure)}`);

  const offenses = await linter.check(paths);
  if (flags.format === "json") printJson({ offenses: offenses.map(asJson) });
  else if (flags.format === "sarif") printJson(sarifReport(offenses, linter, project.root));
  else {
    process.stdout.write(textReport(offenses, linter, project.root));
    note(`Checked ${counted(paths.length, "file")} as ${linter.flavor}: ${summary(offenses, !flags.autoFix)}`);
  }
  const fails = offenses.some(({ severity }) => RANKS.indexOf(severity) >= RANKS.indexOf(flags.failLevel));
  if (fails || failures.length > 0) process.exitCode = EXIT.fault;
}

/** The project's files that are among the given files, or in the given folders. */
function pathsWithin(given: readonly string[], { root, linter }: OpenProject): string[] {
  const places = given.map((path) => {
    const routes = [relative(root, path), relative(realpathSync(root), realpathSync(path))].map((route) =>
      route.split(sep),
    );
    const inner = routes.find(([step]) => step !== "..");
    // The configuration's `root` may lie below the folder that was named.
    if (inner || routes[0]?.every((step) => step === "..")) return inner?.join("/") ?? "";
    throw new UsageError(`${path} is not in the project at ${root}. Check one project at a time.`);
  });
  return linter
    .paths()
    .filter((path) => places.some((place) => place === "" || path === place || path.startsWith(`${place}/`)));
}

function asJson({ check, severity, file, line, column, message }: Offense): object {
  return { check, severity, file, line, column, message };
}

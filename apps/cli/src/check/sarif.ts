import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Linter, Offense } from "@decant/check";
import { isWithin } from "@decant/core/internal/node";
import { VERSION } from "../version.js";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** SARIF 2.1.0. Paths start at the current folder, where CI has the repository, if that holds the project. */
export function sarifReport(offenses: readonly Offense[], { checks }: Linter, root: string): object {
  const base = isWithin(process.cwd(), root) ? process.cwd() : root;
  const names = [...new Set(offenses.map(({ check }) => check))];
  const rules = names.map((id) => {
    const text = checks.find(({ check }) => check.name === id)?.check.description;
    return { id, ...(text && { shortDescription: { text } }) };
  });
  const results = offenses.map(({ check, severity, message, file, line, column, endLine, endColumn }) => {
    const uri = relative(base, join(root, file)).split(sep).map(encodeURIComponent).join("/");
    const physicalLocation = {
      artifactLocation: { uri, uriBaseId: "SRCROOT" },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    };
    return {
      ruleId: check,
      ruleIndex: names.indexOf(check),
      level: LEVELS[severity],
      message: { text: message },
      locations: [{ physicalLocation }],
    };
  });
  const run = {
    tool: { driver: { name: "decant check", version: VERSION, rules } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(join(base, sep)).href } },
    columnKind: "utf16CodeUnits",
    results,
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

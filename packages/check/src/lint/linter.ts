import { LiquidError } from "@decant/core";
import type { Check, Offense, Settings } from "../check.js";
import { CHECKS } from "../checks/index.js";
import type { Flavor } from "../flavor.js";
import { FLAVORS } from "../flavors/index.js";
import { type Files, memoryFiles } from "../project/files.js";
import { type Customize, Project } from "../project/project.js";

export interface LinterOptions {
  /** Texts by their paths. */
  readonly files: Readonly<Record<string, string>>;
  /** By default `standard`. */
  readonly flavor?: string | Flavor | undefined;
  /** Adds plugins and options to the flavor's environment. */
  readonly environment?: Customize | undefined;
  /** What a configuration file would hold. */
  readonly config?: Settings | undefined;
  /** Checks besides the built-in ones. */
  readonly checks?: readonly Check[] | undefined;
}

export async function createLinter(options: LinterOptions): Promise<Linter> {
  const { flavor: given = "standard" } = options;
  const flavor = typeof given === "string" ? await FLAVORS[given]?.() : given;
  if (!flavor) throw new LiquidError("configuration", `Unknown flavor '${given}'`);
  const files: Files = memoryFiles(options.files);
  const checks = [...CHECKS, ...(flavor.checks ?? []), ...(options.checks ?? [])];
  return new Linter(await Project.open(files, flavor, options.environment), checks, options.config ?? {});
}

export class Linter {
  /** @internal */
  constructor(
    readonly project: Project,
    private readonly checks: readonly Check[],
    private readonly config: Settings,
  ) {}

  /** The linter for the project with other texts for some files, where `undefined` removes one. */
  async with(texts: ReadonlyMap<string, string | undefined>): Promise<Linter> {
    return new Linter(await this.project.with(texts), this.checks, this.config);
  }

  /** The offenses in the given files, or in all, by file and position. */
  async check(paths: Iterable<string> = this.project.paths): Promise<Offense[]> {
    const { project } = this;
    const offenses: Offense[] = [];
    for (const path of paths) {
      const file = project.conventions.typeOf(path) && project.file(path);
      if (!file) continue;
      for (const check of this.checks) {
        if (!file.type || !check.types.includes(file.type)) continue;
        await check.run({
          file,
          project,
          options: { ...check.options, ...(this.config[check.name] as Settings) },
          report({ start, end }, message, remedies) {
            const { line: endLine, column: endColumn } = file.position(end);
            const place = { file: path, start, end, ...file.position(start), endLine, endColumn };
            offenses.push({ check: check.name, severity: check.severity, ...place, message, ...remedies });
          },
        });
      }
    }
    return offenses;
  }
}

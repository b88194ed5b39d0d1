import type { Offense } from "../check.js";
import { type Configuration, type ConfiguredCheck, unknownCheck } from "../config/configure.js";
import type { Project } from "../project/project.js";
import { checkFile } from "./check-file.js";
import { directivesOf } from "./directives.js";
import { type Fixed, fixFiles } from "./fix-files.js";

/** A project and its configuration. It never changes. */
export class Linter {
  readonly #configuration: Configuration;

  /** @internal */
  constructor(
    readonly project: Project,
    /** The name of the flavor. */
    readonly flavor: string,
    configuration: Configuration,
  ) {
    this.#configuration = configuration;
  }

  /** Those that are turned off too. */
  get checks(): readonly ConfiguredCheck[] {
    return this.#configuration.checks;
  }

  /** Those of the paths, or of all, that the flavor checks and the configuration does not ignore, in order. */
  paths(among: Iterable<string> = this.project.paths): string[] {
    const { project } = this;
    const isChecked = (path: string): boolean => {
      if (!project.conventions.typeOf(path) || this.#configuration.ignores(path)) return false;
      const file = project.read(path);
      return file instanceof Error || file?.type !== undefined;
    };
    return [...among].filter(isChecked).sort();
  }

  /** The linter for the project with other texts for some files, where `undefined` removes one. */
  async with(texts: ReadonlyMap<string, string | undefined>): Promise<Linter> {
    return new Linter(await this.project.with(texts), this.flavor, this.#configuration);
  }

  /** The offenses in the given files, or in all, by file and position. */
  async check(paths?: Iterable<string>): Promise<Offense[]> {
    const offenses: Offense[][] = [];
    for (const path of this.paths(paths)) offenses.push(await checkFile(path, this.project, this.checks));
    return offenses.flat();
  }

  /** The new text of each file in which an offense has a safe fix. Nothing is written. */
  async fix(paths?: Iterable<string>): Promise<Fixed[]> {
    return fixFiles(this.paths(paths), this.project, this.checks);
  }

  /** Settings that have no effect: in the configuration, and in the comments of the given files or of all. */
  warnings(paths?: Iterable<string>): string[] {
    const known = new Set(this.checks.map(({ check }) => check.name));
    const unknown = new Map<string, string>();
    for (const path of this.paths(paths)) {
      const file = this.project.file(path);
      if (!file) continue;
      // A theme may be checked by Shopify's tool too, whose comments name checks of its own.
      for (const { names, start } of directivesOf(file).filter(({ tool }) => tool !== "theme")) {
        for (const name of names.filter((each) => !known.has(each) && !unknown.has(each))) {
          const { line, column } = file.position(start);
          unknown.set(name, `${path}:${line}:${column}: ${unknownCheck(name, known, this.flavor)}`);
        }
      }
    }
    return [...this.#configuration.warnings, ...unknown.values()];
  }
}

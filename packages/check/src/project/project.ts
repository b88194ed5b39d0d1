import type { EnvironmentBuilder } from "@decant/core";
import type { Conventions, Flavor } from "../flavor.js";
import { type Files, UndecodableFile } from "./files.js";
import { Language } from "./language.js";
import { type FileType, SourceFile } from "./source-file.js";

export type Customize = (flavor: EnvironmentBuilder) => EnvironmentBuilder;

/** What a flavor made of a project, and the files that it read to do so. */
interface Opened {
  readonly conventions: Conventions;
  readonly language: Language;
  readonly inputs: ReadonlySet<string>;
  reopen(files: Files): Promise<Opened>;
}

/** A project at one moment. Files are read and parsed when first asked for. */
export class Project {
  readonly conventions: Conventions;
  readonly language: Language;
  readonly paths: ReadonlySet<string>;
  readonly #files: Files;
  readonly #opened: Opened;
  readonly #changes: ReadonlyMap<string, string>;
  readonly #read: Map<string, SourceFile | Error>;
  readonly #derived = new Map<unknown, unknown>();

  /** @internal */
  static async open(files: Files, flavor: Flavor, customize: Customize | undefined): Promise<Project> {
    const reopen = async ({ paths, read }: Files): Promise<Opened> => {
      const inputs = new Set<string>();
      const conventions = await flavor.open({
        paths,
        read(path) {
          inputs.add(path);
          return read(path);
        },
      });
      const builder = customize?.(conventions.environment) ?? conventions.environment;
      // The lax mode would hide the markup that it has to guess at.
      const built = builder.build();
      const environment = built.options.errorMode === "lax" ? builder.options({ errorMode: "warn" }).build() : built;
      return { conventions, language: new Language(environment), inputs, reopen };
    };
    const bound = overlay(files, files.paths, new Map());
    return new Project(bound, new Map(), await reopen(bound), new Map());
  }

  private constructor(
    files: Files,
    changes: ReadonlyMap<string, string>,
    opened: Opened,
    read: Map<string, SourceFile | Error>,
  ) {
    this.#files = files;
    this.#changes = changes;
    this.#opened = opened;
    this.#read = read;
    this.paths = files.paths;
    this.conventions = opened.conventions;
    this.language = opened.language;
  }

  /** Nothing if there is no such file, or if it cannot be read. */
  file(path: string): SourceFile | undefined {
    const file = this.read(path);
    return file instanceof Error ? undefined : file;
  }

  /** The readable files of a type, ignored ones too. */
  files(type: FileType): SourceFile[] {
    return [...this.paths]
      .flatMap((path) => (this.conventions.typeOf(path) === type && this.file(path)) || [])
      .filter((file) => file.type === type);
  }

  /** @internal The file, or why it cannot be read. */
  read(path: string): SourceFile | Error | undefined {
    if (!this.paths.has(path)) return undefined;
    let file = this.#read.get(path);
    if (!file) {
      try {
        const text = this.#changes.get(path) ?? this.#files.read(path);
        file = new SourceFile(path, text, this.conventions.typeOf(path, text), this.language);
      } catch (thrown) {
        file = this.#unreadable(path, thrown);
      }
      this.#read.set(path, file);
    }
    return file;
  }

  #unreadable(path: string, thrown: unknown): SourceFile | Error {
    if (!(thrown instanceof UndecodableFile)) return thrown instanceof Error ? thrown : new Error(String(thrown));
    const { approximation, cause } = thrown;
    return this.conventions.typeOf(path, approximation)
      ? cause
      : new SourceFile(path, approximation, undefined, this.language);
  }

  /** The function's result for this project, which is kept. */
  derive<Value>(compute: (project: Project) => Value): Value {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as Value;
  }

  /** The project with other texts for some files, where `undefined` removes one. It shares what is known of the rest. */
  async with(texts: ReadonlyMap<string, string | undefined>): Promise<Project> {
    const changes = new Map(this.#changes);
    const read = new Map(this.#read);
    const isReshaped = [...texts].some(([path, text]) => this.paths.has(path) !== (text !== undefined));
    const paths = new Set(isReshaped ? this.paths : []);
    for (const [path, text] of texts) {
      read.delete(path);
      if (text === undefined) paths.delete(path);
      else {
        paths.add(path);
        changes.set(path, text);
      }
    }
    const files = { paths: isReshaped ? paths : this.paths, read: this.#files.read };
    if (!isReshaped && ![...texts.keys()].some((path) => this.#opened.inputs.has(path)))
      return new Project(files, changes, this.#opened, read);
    return new Project(files, changes, await this.#opened.reopen(overlay(files, files.paths, changes)), new Map());
  }
}

function overlay(files: Files, paths: ReadonlySet<string>, changes: ReadonlyMap<string, string>): Files {
  return { paths, read: (path) => changes.get(path) ?? files.read(path) };
}

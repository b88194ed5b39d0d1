import { Source } from "@decant/core/tooling";
import type { Language } from "./language.js";
import { ParsedLiquid } from "./parsed-liquid.js";

export type FileType = "liquid" | "json" | "yaml" | "graphql";

/** One version of a file. It never changes, so what is derived from it is worked out once. */
export class SourceFile {
  readonly #source: Source;
  readonly #derived = new Map<unknown, unknown>();

  /** @internal */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly type: FileType | undefined,
    readonly language: Language,
  ) {
    this.#source = new Source(text, path);
  }

  /** The engine's tolerant parse of the text. */
  get liquid(): ParsedLiquid {
    return this.derive(parseLiquid);
  }

  /** Lines and columns count from 1. */
  position(offset: number): { line: number; column: number } {
    return this.#source.position(offset);
  }

  /** The function's result for this file, which is kept. The function must read no other file. */
  derive<Value>(compute: (file: SourceFile) => Value): Value {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute) as Value;
  }
}

function parseLiquid({ path, text, language }: SourceFile): ParsedLiquid {
  return new ParsedLiquid(language.environment.tryParse(text, path));
}

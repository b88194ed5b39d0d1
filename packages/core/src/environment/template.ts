import { type LiquidError, locate } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { lower } from "../lower/lowering.js";
import { type Backend, Program } from "../render/program.js";
import { Run } from "../render/run.js";
import { start } from "../render/start.js";
import { renderStream } from "../render/stream.js";
import type { Document } from "../tree/nodes.js";
import type { Engine } from "./engine.js";
import { NO_OPTIONS, type RenderOptions } from "./options.js";

/** The outcome of a render that does not throw. `warnings` includes the errors that were written inline. */
export type RenderResult =
  | { readonly ok: true; readonly output: string; readonly warnings: readonly LiquidError[] }
  | { readonly ok: false; readonly error: LiquidError; readonly warnings: readonly LiquidError[] };

/** A parsed template. It holds no state of any render, so renders can overlap. */
export class Template {
  readonly tree: Document;
  /** The markup that the `warn` error mode had to read by the lax rules. */
  readonly warnings: readonly LiquidError[];
  /** @internal */
  readonly engine: Engine;
  /** @internal */
  readonly file: Source;
  readonly #backend: Backend | undefined;
  #program: Program | undefined;

  /** @internal */
  constructor(
    engine: Engine,
    file: Source,
    tree: Document,
    warnings: readonly LiquidError[],
    backend: Backend | undefined,
  ) {
    this.engine = engine;
    this.file = file;
    this.tree = tree;
    this.warnings = warnings;
    this.#backend = backend;
  }

  get name(): string | undefined {
    return this.file.name;
  }

  get source(): string {
    return this.file.text;
  }

  /** The line and column, counted from 1, of an offset such as a node's `start`. */
  position(offset: number): { line: number; column: number } {
    return this.file.position(offset);
  }

  /** @internal Lowered on first use, since tools parse templates that they never render. */
  get program(): Program {
    this.#program ??= this.#lower();
    return this.#program;
  }

  /** Fails with the code `async-value` if the data, a filter or the loader gives a promise. */
  renderSync(data?: unknown, options: RenderOptions = NO_OPTIONS): string {
    return start(this.program, new Run(this.engine, options, false), data) as string;
  }

  async render(data?: unknown, options: RenderOptions = NO_OPTIONS): Promise<string> {
    return start(this.program, new Run(this.engine, options, true), data);
  }

  tryRenderSync(data?: unknown, options: RenderOptions = NO_OPTIONS): RenderResult {
    const warnings: LiquidError[] = [];
    try {
      return { ok: true, output: this.renderSync(data, collecting(warnings, options)), warnings };
    } catch (thrown) {
      return { ok: false, error: locate(thrown, this.file, 0), warnings };
    }
  }

  async tryRender(data?: unknown, options: RenderOptions = NO_OPTIONS): Promise<RenderResult> {
    const warnings: LiquidError[] = [];
    try {
      return { ok: true, output: await this.render(data, collecting(warnings, options)), warnings };
    } catch (thrown) {
      return { ok: false, error: locate(thrown, this.file, 0), warnings };
    }
  }

  /** The output as UTF-8. The render starts with the first read, keeps the reader's pace, and stops on cancel. */
  stream(data?: unknown, options: RenderOptions = NO_OPTIONS): ReadableStream<Uint8Array> {
    return renderStream(
      (sink, signal) => start(this.program, new Run(this.engine, { ...options, signal }, true, sink), data),
      options.signal,
    );
  }

  /** @internal A template that is passed as data must not lead to its engine. */
  toLiquid(): null {
    return null;
  }

  #lower(): Program {
    const unit = lower(this.engine, this.file, (ir) => ir.block(this.tree.body));
    return new Program(this.file, unit, this.#backend);
  }
}

function collecting(warnings: LiquidError[], options: RenderOptions): RenderOptions {
  const onWarning = (warning: LiquidError): void => {
    // A template can raise an inline error on each of millions of turns.
    if (warnings.length < 1000) warnings.push(warning);
    options.onWarning?.(warning);
  };
  return { ...options, onWarning };
}

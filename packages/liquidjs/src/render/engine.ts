import { compiler } from "@decant/compiler";
import {
  type Context,
  type RenderOptions as CoreOptions,
  type Template as CoreTemplate,
  type Environment,
  environment,
  type MaybePromise,
  type TagDefinition,
} from "@decant/core";
import { after } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { renderFailure } from "../errors.js";
import type { Template } from "../extend/tag.js";
import type { Task } from "../extend/views.js";
import { filterDefinitions } from "../filters/index.js";
import type { Liquid } from "../liquid.js";
import { Files } from "../load/files.js";
import type { RenderOptions } from "../options.js";
import { Token, TokenKind } from "../parse/tokens.js";
import type { Platform } from "../platform.js";
import { expressionsFor } from "../syntax/expressions.js";
import { grammar } from "../syntax/grammar.js";
import { operators } from "../syntax/operators.js";
import { customNode } from "../tags/custom.js";
import { tagDefinitions } from "../tags/index.js";
import { printableConverter } from "../values/host.js";
import { Piece } from "./piece.js";
import { Render, renderOf, VARIABLES } from "./render.js";
import type { OutputEmitter } from "./renderer.js";

/** Something for each setting of `strictVariables`, which a render can change and lowering fixes. */
type ByStrictness<T> = [lax?: T, strict?: T];

interface Compiled {
  /** The array is the program's, which may change it. */
  readonly pieces: readonly Template[];
  readonly templates: ByStrictness<CoreTemplate>;
}

const { limits: DEFAULT_LIMITS } = environment().build().options;

/** A template that does the render's task. */
const PERFORMER: Template[] = [
  {
    token: new Token(TokenKind.Tag, "", 0, 0),
    render: (_context, emitter) => {
      const { core } = emitter as OutputEmitter;
      return renderOf(core).task?.(core);
    },
  },
];

/** The Decant side of one `Liquid`. */
export class Engine {
  readonly files: Files;
  readonly tags: ReadonlyMap<string, TagDefinition>;
  readonly nestingLimit = DEFAULT_LIMITS.nesting;
  #compiled = new WeakMap<readonly Template[], Compiled>();
  #environments: ByStrictness<Environment> = [];

  constructor(
    readonly liquid: Liquid,
    readonly platform: Platform,
  ) {
    this.files = new Files(liquid);
    this.tags = new Map(tagDefinitions(liquid).map((tag) => [tag.name, tag]));
  }

  get parseLimit(): number {
    return this.liquid.options.parseLimit ?? DEFAULT_LIMITS.templateSize;
  }

  /** Drops what was bound to the filters and tags as they were. */
  forget(): void {
    this.#environments = [];
    this.#compiled = new WeakMap();
    this.files.forget();
  }

  compile(pieces: readonly Template[], isStrict: boolean): CoreTemplate {
    let compiled = this.#compiled.get(pieces);
    if (!compiled || !isSame(compiled.pieces, pieces)) {
      compiled = { pieces: [...pieces], templates: [] };
      this.#compiled.set(pieces, compiled);
    }
    const index = Number(isStrict) as 0 | 1;
    compiled.templates[index] ??= this.#template(pieces, isStrict);
    return compiled.templates[index];
  }

  render(pieces: readonly Template[], data: object | undefined, settings: RenderOptions): MaybePromise<string> {
    return this.#start(pieces, new Render(this, data, settings));
  }

  stream(pieces: readonly Template[], data: object | undefined, settings: RenderOptions): ReadableStream<Uint8Array> {
    const render = new Render(this, data, settings);
    return this.compile(pieces, render.isStrict).stream(VARIABLES, coreOptions(render));
  }

  /** Does the task in a render of its own. */
  perform(task: Task, data: object | undefined, settings: RenderOptions): unknown {
    const render = new Render(this, data, settings);
    return performed(task, render, () => this.#start(PERFORMER, render));
  }

  /** Does the task in a running render, in a scope that sees only the data and the globals. */
  isolate(task: Task, data: object, context: Context): unknown {
    const render = renderOf(context);
    const enter = (): unknown => render.apart(() => context.render(this.compile(PERFORMER, render.isStrict)), data);
    return render.inTurn(context, () => performed(task, render, enter));
  }

  #start(pieces: readonly Template[], render: Render): MaybePromise<string> {
    const fail = (thrown: unknown): never => {
      throw renderFailure(thrown, pieces[0]?.token);
    };
    const template = this.compile(pieces, render.isStrict);
    if (!render.settings.sync) return template.render(VARIABLES, coreOptions(render)).catch(fail);
    try {
      return template.renderSync(VARIABLES, coreOptions(render));
    } catch (thrown) {
      return fail(thrown);
    }
  }

  #template(pieces: readonly Template[], isStrict: boolean): CoreTemplate {
    const { input = "", file } = pieces[0]?.token ?? {};
    // A node's offsets mean nothing in another source, so a piece from one renders by itself.
    const body = pieces.map((piece) =>
      piece instanceof Piece && piece.token.input === input && piece.token.file === file
        ? piece.node
        : customNode(piece, piece.token),
    );
    return this.#environment(isStrict)
      .reader(input, file)
      .template({ kind: "document", body, start: 0, end: input.length });
  }

  #environment(isStrict: boolean): Environment {
    const index = Number(isStrict) as 0 | 1;
    this.#environments[index] ??= environment()
      .use(standardFilters(), compiler(), {
        name: "liquidjs",
        grammar,
        operators,
        tags: [...this.tags.values()],
        filters: filterDefinitions,
        expressions: expressionsFor(this.liquid, isStrict),
        converters: [printableConverter],
      })
      .options({ limits: { ...limitsOf(this.liquid.options), templateSize: this.parseLimit } })
      .build();
    return this.#environments[index];
  }
}

function performed(task: Task, render: Render, start: () => unknown): unknown {
  let result: unknown;
  render.task = (context) =>
    after(task(context), (value) => {
      result = value;
    });
  return after(start(), () => result);
}

function coreOptions(render: Render): CoreOptions {
  const limits = limitsOf(render.settings);
  return limits ? { registers: { render }, limits } : { registers: { render } };
}

function limitsOf({
  renderLimit: time,
  memoryLimit: size,
  templateLimit: iterations,
}: RenderOptions): CoreOptions["limits"] {
  if ((time ?? size ?? iterations) === undefined) return undefined;
  return { time, iterations, allocation: size, namespace: size, output: size === Infinity ? size : undefined };
}

function isSame(known: readonly Template[], pieces: readonly Template[]): boolean {
  if (known.length !== pieces.length) return false;
  for (let index = 0; index < known.length; index++) if (known[index] !== pieces[index]) return false;
  return true;
}

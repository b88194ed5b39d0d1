import type { Statement } from "@decant/core";
import type { Context } from "../extend/context.js";
import type { Steps } from "../extend/generators.js";
import type { Emitter, Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import type { Token } from "../parse/tokens.js";

/** Text, an output or a built-in tag, as programs see it. The engine runs its node. */
export class Piece implements Template {
  readonly #liquid: Liquid;
  #alone: Template[] | undefined;

  constructor(
    public token: Token,
    readonly node: Statement,
    liquid: Liquid,
  ) {
    this.#liquid = liquid;
  }

  /** The text, if the piece is text. */
  get str(): string | undefined {
    return this.node.kind === "text" ? this.node.value : undefined;
  }

  *render(context: Context, emitter: Emitter): Steps<void> {
    this.#alone ??= [this];
    yield* this.#liquid.renderer.renderTemplates(this.#alone, context, emitter);
  }
}

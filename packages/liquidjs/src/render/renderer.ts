import type { Context as CoreContext, MaybePromise } from "@decant/core";
import { after, plainValue } from "@decant/core/values";
import type { Context } from "../extend/context.js";
import type { Steps } from "../extend/generators.js";
import type { Emitter, Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import type { Any } from "../values/host.js";
import { renderOf } from "./render.js";

/** Writes straight into the render's output, so its buffer stays empty. */
export class OutputEmitter implements Emitter {
  buffer = "";

  constructor(readonly core: CoreContext) {}

  write(html: unknown): void {
    const value = plainValue(html);
    if (Array.isArray(value)) {
      // A template can nest a list in itself many times over, so each level is paid for.
      this.core.work(64 * value.length);
      for (const item of value) this.write(item);
    } else this.core.write(String(value ?? ""));
  }
}

/** What a custom tag renders its body with. */
export class Renderer {
  readonly #liquid: Liquid;

  constructor(liquid: Liquid) {
    this.#liquid = liquid;
  }

  /** Writes to the emitter, or without one gives the text. */
  *renderTemplates(templates: Template[], context: Context, emitter?: Emitter): Steps<Any> {
    return yield context.enter((core, names, values) => {
      const render = renderOf(core);
      const write = (): MaybePromise<void> =>
        core.include(this.#liquid.engine.compile(templates, render.isStrict), names, values);
      if (emitter instanceof OutputEmitter && renderOf(emitter.core) === render)
        return after(render.inTurn(core, write), () => "");
      return after(
        render.inTurn(core, () => core.capture(write)),
        (text) => {
          emitter?.write(text);
          return emitter ? emitter.buffer : text;
        },
      );
    }, this.#liquid);
  }
}

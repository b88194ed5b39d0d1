import type { Environment, ScopeEffect, Tag } from "@decant/core";

const NO_EFFECT: ScopeEffect = {};

/** An environment's declarations. Its own getters copy them on each call. */
export class Language {
  readonly tags: Environment["tags"];
  readonly filters: Environment["filters"];
  readonly expressions: Environment["expressions"];
  readonly #effects = new WeakMap<Tag, ScopeEffect>();

  constructor(readonly environment: Environment) {
    this.tags = environment.tags;
    this.filters = environment.filters;
    this.expressions = environment.expressions;
  }

  /** A tag whose markup could not be read has no effect that we know of. */
  scopeOf(tag: Tag): ScopeEffect {
    let effect = this.#effects.get(tag);
    if (!effect) {
      const branches = tag.branches.filter((branch) => !branch.isInvalid);
      effect = (!tag.isInvalid && this.tags.get(tag.name)?.scope?.({ ...tag, branches })) || NO_EFFECT;
      this.#effects.set(tag, effect);
    }
    return effect;
  }
}

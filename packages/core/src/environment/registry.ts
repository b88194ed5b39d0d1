import { LiquidError } from "../errors/liquid-error.js";

interface Definition {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly overrides?: boolean;
}

/** Collects the definitions of one kind. Their order never decides which of two wins. */
export class Registry<T extends Definition> {
  readonly definitions = new Map<string, T>();
  readonly #owners = new Map<T, string>();
  /** The definitions that were overridden, which must not conflict among themselves either. */
  readonly #overridden = new Map<string, T>();

  constructor(
    readonly kind: string,
    readonly removed: readonly string[] = [],
  ) {}

  add(definitions: readonly T[] | undefined, owner: string): void {
    for (const definition of definitions ?? []) {
      if (this.#owners.has(definition)) continue;
      this.#owners.set(definition, owner);
      this.#name(definition.name, definition);
      for (const alias of definition.aliases ?? []) this.#name(alias, definition);
    }
  }

  owner(definition: T): string {
    return this.#owners.get(definition) as string;
  }

  finish(): ReadonlyMap<string, T> {
    for (const name of this.removed) {
      if (!this.definitions.delete(name))
        throw new LiquidError("configuration", `There is no ${this.kind} '${name}' to remove`);
    }
    return this.definitions;
  }

  #name(name: string, definition: T): void {
    const current = this.definitions.get(name);
    if (!current) {
      this.definitions.set(name, definition);
      return;
    }
    const rival = Boolean(current.overrides) === Boolean(definition.overrides) ? current : this.#overridden.get(name);
    if (rival) {
      const [verb, hint] =
        rival.overrides && definition.overrides ? ["override"] : ["define", "Give one of them `overrides: true`."];
      const plugins = `'${this.owner(rival)}' and '${this.owner(definition)}'`;
      throw new LiquidError("configuration", `The plugins ${plugins} both ${verb} the ${this.kind} '${name}'`, {
        hint,
      });
    }
    this.#overridden.set(name, definition.overrides ? current : definition);
    if (definition.overrides) this.definitions.set(name, definition);
  }
}

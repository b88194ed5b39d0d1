/** What one template needs from its caller and leaves to it, whoever the caller is. */
export class Summary<Use extends { readonly name: string }> {
  /** Uses that the caller's variables can explain, by name. */
  readonly #free = new Map<string, Set<Use>>();
  /** Uses in an isolated partial, which only the render's data can explain. */
  readonly #global = new Set<Use>();
  /** Names that may have been assigned on the way to the present place. */
  readonly #assigned = new Set<string>();
  /** For each open tag with branches: the names that its present branch and its earlier ones added. */
  readonly #branches: { present: string[]; earlier: string[] }[] = [];
  /** For each partial, the names whose uses are not taken over yet, so that calling it again costs little. */
  readonly #unmerged = {
    isolated: new Map<Summary<Use>, Set<string>>(),
    included: new Map<Summary<Use>, Set<string>>(),
  };

  get uses(): Use[] {
    return [...new Set([...[...this.#free.values()].flatMap((uses) => [...uses]), ...this.#global])];
  }

  use(use: Use): void {
    if (!this.#assigned.has(use.name)) this.#free.set(use.name, (this.#free.get(use.name) ?? new Set<Use>()).add(use));
  }

  assign(name: string): void {
    if (this.#assigned.has(name)) return;
    this.#assigned.add(name);
    this.#branches.at(-1)?.present.push(name);
  }

  /** What one branch assigns explains nothing in the others, but counts after the tag. */
  branch(step: "begin" | "next" | "end"): void {
    if (step === "begin") this.#branches.push({ present: [], earlier: [] });
    const { present = [], earlier = [] } = this.#branches.at(-1) ?? {};
    for (const name of present.splice(0)) {
      this.#assigned.delete(name);
      earlier.push(name);
    }
    if (step !== "end") return;
    this.#branches.pop();
    for (const name of earlier) this.assign(name);
  }

  call(partial: Summary<Use>, isIsolated: boolean, given: ReadonlySet<string>): void {
    const unmerged = this.#unmerged[isIsolated ? "isolated" : "included"];
    let names = unmerged.get(partial);
    if (!names) {
      names = new Set(partial.#free.keys());
      unmerged.set(partial, names);
      for (const use of partial.#global) this.#global.add(use);
    }
    for (const name of names) {
      if (given.has(name) || (!isIsolated && this.#assigned.has(name))) continue;
      for (const use of partial.#free.get(name) ?? []) {
        if (isIsolated) this.#global.add(use);
        else this.use(use);
      }
      names.delete(name);
    }
    if (!isIsolated) for (const name of partial.#assigned) this.assign(name);
  }
}

import { type Expression, type Name, type Tag, visit } from "@decant/core";
import { addToGroup } from "../grouping.js";
import { lastFrom } from "../span-order.js";
import type { Fact } from "./flow.js";

/** Tells when two blocks test the same thing, however it is spaced, quoted or negated. */
export class Conditions {
  readonly #assignments = new Map<string, Name[]>();

  /** From here on, a test of the variable is another test than before. */
  assign(name: Name): void {
    addToGroup(this.#assignments, name.value, name);
  }

  /** What is known in the body, in each branch, and lastly where no branch is taken. */
  factsOf(tag: Tag): Fact[][] {
    const isCondition = tag.name === "if" || tag.name === "unless";
    const failed: Fact[] = [];
    const facts = [tag, ...tag.branches].map(({ name, markup, isInvalid }) => {
      if (!isCondition || isInvalid || name === "else") return [...failed];
      const [condition, holds] = this.#fact(markup as Expression, name !== "unless", tag);
      const known: Fact[] = [...failed, [condition, holds]];
      failed.push([condition, !holds]);
      return known;
    });
    return [...facts, failed];
  }

  #fact(test: Expression, holds: boolean, tag: Tag): Fact {
    if (test.kind === "comparison" && test.operator === "!=")
      return this.#fact({ ...test, operator: "==" }, !holds, tag);
    let versions = "";
    visit(test, {
      enter: (node) => {
        if (node.kind === "name") versions += ` ${lastFrom(this.#assignments.get(node.value) ?? [], tag.start)?.start}`;
      },
    });
    return [
      JSON.stringify(test, (key, value) => (key === "start" || key === "end" ? undefined : value)) + versions,
      holds,
    ];
  }
}

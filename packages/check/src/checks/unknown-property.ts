import { nearestName } from "@decant/core/tooling";
import { defineCheck } from "../check.js";
import { misspelling } from "../misspelling.js";
import { flowOf, type Lookup } from "../shapes/follow.js";
import type { Heap } from "../shapes/heap.js";
import { NOUNS } from "../shapes/shape.js";

export const unknownProperty = defineCheck({
  name: "UnknownProperty",
  description: "A property that a value cannot have, by the literal, query, schema or platform that it comes from.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    const { heap, lookups } = flowOf(file, project);
    for (const lookup of lookups) {
      if (!isAbsent(lookup) || mayHaveChanged(lookup, heap)) continue;
      const { variable, key, name, owner } = lookup;
      const path = file.text.slice(variable.start, key.start).replace(/\s*[.[]\s*$/, "");
      const message =
        owner.kind === "object"
          ? `'${path}' has no property '${name}'${owner.origin ? ` in ${owner.origin}` : ""}.`
          : `'${path}' is ${NOUNS[owner.kind]}, and has no property '${name}'.`;
      const fault = misspelling(file, key, message, name, owner.kind === "object" ? owner.properties.keys() : ["size"]);
      // No list of a platform's properties is whole, and themes test for settings that only some schemas have.
      const isDoubtful = owner.kind === "object" && owner.isFixed;
      report(fault, fault.message, { ...fault.remedies, isDoubtful });
    }
  },
});

function isAbsent({ name, owner }: Lookup): boolean {
  if (/^(?:size|first|last|-?\d+)$/.test(name)) return false;
  if (owner.kind !== "object") return true;
  if (owner.knows === "some" || owner.properties.has(name) || owner.properties.has(`${name}?`)) return false;
  // A platform has properties that it does not document, and adds more.
  return owner.knows === "all" || nearestName(name, owner.properties.keys()) !== undefined;
}

function mayHaveChanged({ variable, name, owner, previous }: Lookup, heap: Heap): boolean {
  if (heap.isReleased(owner, variable.start) || heap.isWritten(owner, name)) return true;
  return previous !== undefined && mayHaveChanged(previous, heap);
}

import { defineCheck } from "../../../check.js";
import { type Change, flowOf, nameOf } from "../../../shapes/follow.js";
import { NOUNS } from "../../../shapes/shape.js";

export const invalidHashAssignTarget = defineCheck({
  name: "InvalidHashAssignTarget",
  description: "A key that is set on something other than a hash, or `<<` on something other than an array.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const change of flowOf(file, project).changes) {
      const { path, owner } = change;
      const reason = objection(change);
      if (!reason) continue;
      const last = path.at(-1) ?? path[0];
      const end = last.kind === "name" ? last.end : file.text.indexOf("]", last.end) + 1;
      const { start } = path[0];
      report({ start, end }, `'${file.text.slice(start, end)}' is ${NOUNS[owner.kind]}, so ${reason}.`);
    }
  },
});

function objection({ owner, key }: Change): string | undefined {
  if (!key)
    return owner.kind === "list" || (owner.kind === "object" && owner.item)
      ? undefined
      : "nothing can be appended to it";
  if (owner.kind === "object") return undefined;
  if (owner.kind !== "list") return "it has no keys to set";
  return key.kind === "number" || nameOf(key) === undefined ? undefined : "its keys are integers";
}

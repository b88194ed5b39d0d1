import { defineCheck } from "../../../check.js";
import { type Data, textAt, valueAt } from "../../../data/tree.js";
import { blockFaults, missingBlockFaults, presetPlacements } from "../placement-faults.js";
import { blockEntries, isLocalBlock } from "../schema.js";
import { dataOf } from "../theme.js";

const CLASSES = ["@app", "@theme"];

export const validBlockTarget = defineCheck({
  name: "ValidBlockTarget",
  description: "A block in a schema or a preset that does not exist, or that its parent does not accept.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    const schema = dataOf(file)?.root;
    const named = blockEntries(schema).filter(
      (entry) => !isLocalBlock(entry) && !CLASSES.includes(textAt(entry, "type") ?? "@theme"),
    );
    const faults = [
      ...named.flatMap((entry) => missingBlockFaults(file, valueAt(entry, "type") as Data, CLASSES, project)),
      ...presetPlacements(schema, project).flatMap((placement) => blockFaults(file, placement, project)),
    ];
    for (const fault of faults) report(fault, fault.message, fault.remedies);
  },
});

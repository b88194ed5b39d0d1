// Each piece of output costs an allocation, and later a step when the pieces are joined. This pass
// makes fewer of them, by moving literal text across steps that write nothing and into branches.
import type { BranchInstruction, Instruction, Operand, Step } from "@decant/core/backend";

/** Longer text is not worth a copy in every arm of a branch. */
const MOST_COPIED = 200;
const MOST_ARMS = 4;
const MOST_PIECES_PER_BRANCH = 4;

/**
 * The same steps with less text among them. A stream's reader would see text early or late if it
 * moved across a step that waits or fails, so that is done only if `mayReorder`.
 */
export function mergeText(steps: readonly Step[], mayReorder: boolean): Step[] {
  const merged: Step[] = [];
  /** The last step that writes, if nothing since then can stop the block. */
  let writer = -1;
  let pieces = 0;
  for (const step of steps) {
    const previous = writer === -1 ? undefined : merged[writer];
    const text = textOf(step);
    const hasRoom = previous?.instruction.type === "text" || pieces < MOST_PIECES_PER_BRANCH;
    const extended = previous && text !== undefined && hasRoom ? append(previous, text) : undefined;
    if (extended) {
      merged[writer] = extended;
      pieces++;
      continue;
    }
    const before = mayReorder && previous && writer === merged.length - 1 ? textOf(previous) : undefined;
    if (before !== undefined && isOpenBranch(step, before)) {
      pieces = 0;
      merged[writer] = { ...step, instruction: inEachArm(step.instruction, (arm) => [textStep(before, step), ...arm]) };
      continue;
    }
    merged.push(step);
    if (mayReorder && isQuiet(step)) continue;
    writer = step.mayInterrupt ? -1 : merged.length - 1;
    pieces = 0;
  }
  return merged;
}

function append(step: Step, text: string): Step | undefined {
  const own = textOf(step);
  if (own !== undefined) return textStep(own + text, step);
  if (!isOpenBranch(step, text)) return undefined;
  return { ...step, instruction: inEachArm(step.instruction, (arm) => [...arm, textStep(text, step)]) };
}

function isOpenBranch(step: Step, text: string): step is Step & { instruction: BranchInstruction } {
  const { instruction } = step;
  if (instruction.type !== "branch" || step.mayInterrupt || step.guard) return false;
  return (
    text.length <= MOST_COPIED &&
    instruction.cases.length < MOST_ARMS &&
    instruction.cases.every(({ condition }) => writesNothing(condition))
  );
}

function inEachArm(
  { cases, otherwise }: BranchInstruction,
  change: (arm: readonly Step[]) => Step[],
): BranchInstruction {
  const changed = (arm: Instruction | undefined): Instruction => ({ type: "block", steps: change(stepsOf(arm)) });
  return {
    type: "branch",
    cases: cases.map(({ condition, body }) => ({ condition, body: changed(body) })),
    otherwise: changed(otherwise),
  };
}

function stepsOf(arm: Instruction | undefined): readonly Step[] {
  if (!arm) return [];
  return arm.type === "block" ? arm.steps : [{ instruction: arm, at: -1, mayInterrupt: false, guard: undefined }];
}

function isQuiet({ instruction, mayInterrupt, guard }: Step): boolean {
  return (
    instruction.type === "assign" && !mayInterrupt && (!guard || guard.isSilent) && writesNothing(instruction.value)
  );
}

/** Only a call can write. Those that lowering itself puts inside an expression do not. */
function writesNothing(operand: Operand): boolean {
  if (operand.type === "choose") return [operand.condition, operand.value, operand.otherwise].every(writesNothing);
  return operand.type === "pipe" ? writesNothing(operand.input) : operand.type !== "call";
}

function textOf({ instruction, mayInterrupt }: Step): string | undefined {
  return instruction.type === "text" && !mayInterrupt ? instruction.text : undefined;
}

function textStep(text: string, { at }: Step): Step {
  return { instruction: { type: "text", text }, at, mayInterrupt: false, guard: undefined };
}

import type { BranchInstruction, Instruction, LoopInstruction, Step } from "@decant/core/backend";
import { mergeText } from "./merge-text.js";
import { temporary, truth, value, writeAdoption } from "./operands.js";
import { lengthOf } from "./plain-data.js";
import type { FunctionWriter, ModuleWriter } from "./writer.js";

/** Text is appended unchecked. The length is checked after each value, and wherever text can repeat. */
const CHECK_OUTPUT = "if (output.text.length > output.mark) output.spill();";

/** Declares a function that runs the instruction, and returns its name. */
export function writePart(instruction: Instruction, module: ModuleWriter): string {
  return module.function((code) => {
    writeInstruction(instruction, code);
    code.line(CHECK_OUTPUT);
  });
}

function writeInstruction(instruction: Instruction, code: FunctionWriter): void {
  code.scope(() => write(instruction, code));
}

function write(instruction: Instruction, code: FunctionWriter): void {
  const { module } = code;
  switch (instruction.type) {
    case "text":
      if (instruction.text !== "") code.line(`output.text += ${module.constant(instruction.text)};`);
      break;
    case "output": {
      const text = temporary(instruction.value, code);
      const { convert, passes } = instruction.conversion;
      // Text of any length is printed as it is, and a small integer needs none of Ruby's rules.
      if (passes)
        code.line(
          `if (typeof ${text} !== "string") if (typeof ${text} === "number" && (${text} | 0) === ${text}) ${text} = "" + ${text}; else`,
        );
      code.line(`{ ${code.assignSettled(text, `${module.constant(convert)}(${text}, context)`)} }`);
      code.line(`if ((output.text += ${text}).length > output.mark) output.spill();`);
      break;
    }
    case "assign": {
      const assigned = value(instruction.value, code);
      const fits = `(budget.held += ${lengthOf(assigned)}) <= budget.limits.namespace`;
      const isCharged = `typeof ${assigned} === "number" || (typeof ${assigned} === "string" && ${fits})`;
      code.line(`if (context.root === context && (${isCharged})) slots[${instruction.slot}] = ${assigned};`);
      code.line(`else storeInSlot(context, ${instruction.slot}, ${assigned});`);
      break;
    }
    case "let": {
      const bound = value(instruction.value, code);
      const outer = code.temporary();
      code.line(`${outer} = slots[${instruction.slot}];`);
      code.line(`slots[${instruction.slot}] = ${bound} ?? null;`);
      code.braces("try", () => writeInstruction(instruction.body, code));
      code.line(`finally { slots[${instruction.slot}] = ${outer}; }`);
      break;
    }
    case "branch":
      writeBranch(instruction, code);
      break;
    case "loop":
      writeLoop(instruction, code);
      break;
    case "interrupt":
      code.line(`run.interrupt = ${module.constant(instruction.signal)};`);
      break;
    case "run":
      value(instruction.value, code);
      break;
    case "sequence":
      for (const part of instruction.parts) writeInstruction(part, code);
      break;
    case "shared":
      code.callPart(module.once(instruction, () => writePart(instruction.body, module)));
      break;
    case "block":
      writeBlock(mergeText(instruction.steps, !module.isAsync), code);
      break;
  }
}

export function writeCapture(body: Instruction, target: string, code: FunctionWriter): void {
  code.line("output.beginCapture();");
  code.braces("try", () => {
    writeInstruction(body, code);
    code.line(CHECK_OUTPUT);
  });
  code.line(`finally { ${target} = output.endCapture(); }`);
}

function writeBlock(steps: readonly Step[], code: FunctionWriter): void {
  let next = 0;

  /** Writes steps into the function until it is full. */
  const fill = (into: FunctionWriter, leave: string): void => {
    for (; next < steps.length && !into.isFull; next++) {
      const step = steps[next] as Step;
      writeStep(step, into);
      if (step.mayInterrupt && next < steps.length - 1) into.line(`if (run.interrupt !== undefined) ${leave}`);
    }
  };

  const writeAll = (leave: string): void => {
    fill(code, leave);
    while (next < steps.length) {
      const from = next;
      code.callPart(code.module.function((part) => fill(part, "return;")));
      if (steps.slice(from, next).some((step) => step.mayInterrupt))
        code.line(`if (run.interrupt !== undefined) ${leave}`);
    }
  };

  if (!steps.some((step) => step.mayInterrupt)) writeAll("");
  else {
    const label = code.module.name("block");
    code.braces(`${label}:`, () => writeAll(`break ${label};`));
  }
}

function writeStep({ instruction, at, guard }: Step, code: FunctionWriter): void {
  if (instruction.type !== "text" && at >= 0) code.position(at);
  if (!guard) writeInstruction(instruction, code);
  else {
    code.braces("try", () => writeInstruction(instruction, code));
    code.line(`catch (thrown) { recover(thrown, context, ${code.module.constant(guard)}); }`);
  }
}

/** Cases follow one another instead of nesting, so that there can be any number of them. */
function writeBranch({ cases, otherwise }: BranchInstruction, code: FunctionWriter): void {
  const [only] = cases;
  if (only && cases.length === 1) {
    code.braces(`if (${code.scope(() => truth(only.condition, code))})`, () => writeInstruction(only.body, code));
    if (otherwise) code.braces("else", () => writeInstruction(otherwise, code));
    return;
  }
  const label = code.module.name("branch");
  code.braces(`${label}:`, () => {
    for (const { condition, body } of cases) {
      code.braces(`if (${code.scope(() => truth(condition, code))})`, () => {
        writeInstruction(body, code);
        code.line(`break ${label};`);
      });
    }
    if (otherwise) writeInstruction(otherwise, code);
  });
}

function writeLoop(instruction: LoopInstruction, code: FunctionWriter): void {
  const { slot, drop, body, otherwise, at } = instruction;
  const items = temporary(instruction.items, code);
  code.braces(`if (${items}.length > 0)`, () => {
    const argument = drop ? value(drop.argument, code) : "undefined";
    const loop = code.temporary();
    const item = code.temporary();
    code.line(`${loop} = new Loop(context, ${code.module.constant(instruction)}, ${items}.length, ${argument});`);
    code.braces("try", () => {
      code.braces(`while (${loop}.index < ${loop}.length)`, () => {
        code.position(at);
        code.line(`if (--budget.fuel < 0) { ${code.assignSettled(item, "run.checkpoint()")} }`);
        code.line(`${item} = Array.isArray(${items}) ? ${items}[${loop}.index] : ${items}.at(${loop}.index);`);
        writeAdoption(item, code);
        code.line(`slots[${slot}] = ${item};`);
        writeInstruction(body, code);
        code.line(CHECK_OUTPUT);
        code.line(`${loop}.index++;`);
        code.line("if (run.interrupt !== undefined && endsLoop(run)) break;");
      });
    });
    code.line(`finally { ${loop}.end(); }`);
  });
  if (otherwise) code.braces("else", () => writeInstruction(otherwise, code));
}

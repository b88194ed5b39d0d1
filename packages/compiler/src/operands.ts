import {
  COMMANDS,
  type CompareOperand,
  type Conversion,
  type LogicalOperand,
  numberOperator,
  type Operand,
  type PathOperand,
  SMALL,
  type Stage,
} from "@decant/core/backend";
import { writeCapture } from "./instructions.js";
import { hasOwnData, isAdopted, isTruthy, lengthOf } from "./plain-data.js";
import { variableReader } from "./variables.js";
import type { FunctionWriter } from "./writer.js";

/** Writes the code that computes the operand, and returns a literal or a variable that then holds it. */
export function value(operand: Operand, code: FunctionWriter): string {
  return operand.type === "constant" ? code.module.constant(operand.value) : temporary(operand, code);
}

/** Like `value`, but always a variable, which the caller may overwrite. */
export function temporary(operand: Operand, code: FunctionWriter): string {
  const target = code.temporary();
  compute(operand, target, code);
  return target;
}

/** Writes the code that computes the operand, and returns a JavaScript condition for its truth. */
export function truth(operand: Operand, code: FunctionWriter): string {
  const result = value(operand, code);
  return operand.type === "compare" || operand.type === "logical" ? result : isTruthy(result);
}

function compute(operand: Operand, target: string, code: FunctionWriter): void {
  code.scope(() => write(operand, target, code));
}

function write(operand: Operand, target: string, code: FunctionWriter): void {
  const { module } = code;
  switch (operand.type) {
    case "constant":
      code.line(`${target} = ${module.constant(operand.value)};`);
      break;
    case "slot":
      code.unpositioned(`${target} = slots[${operand.slot}];`);
      break;
    case "variable": {
      const resolve = code.assignSettled(target, `${variableReader(operand.slot, module)}(context)`);
      code.unpositioned(
        `if ((${target} = slots[${operand.slot}]) === undefined) { context.at = ${operand.at}; ${resolve} }`,
      );
      break;
    }
    case "field":
      code.line(`${target} = slots[${operand.slot}]?.[${module.constant(operand.name)}];`);
      break;
    case "path":
      writePath(operand, target, code);
      break;
    case "call": {
      const values = operand.arguments.map((argument) => value(argument, code));
      code.position(operand.at);
      code.line(
        code.assignAwaited(target, `${module.constant(operand.function)}(${[...values, "context"].join(", ")})`),
      );
      break;
    }
    case "convert":
      compute(operand.value, target, code);
      writeConversion(operand.conversion, target, code);
      break;
    case "pipe":
      compute(operand.input, target, code);
      for (const stage of operand.stages) code.scope(() => writeStage(stage, target, code));
      break;
    case "compare":
      writeComparison(operand, target, code);
      break;
    case "logical":
      writeLogical(operand, target, code);
      break;
    case "choose":
      code.braces(`if (${truth(operand.condition, code)})`, () => compute(operand.value, target, code));
      code.braces("else", () => compute(operand.otherwise, target, code));
      break;
    case "list":
      code.line(`${target} = [${operand.items.map((item) => value(item, code)).join(", ")}];`);
      break;
    case "capture":
      writeCapture(operand.body, target, code);
      break;
    case "closure": {
      const body = module.function((inner) => inner.line(`return ${value(operand.body, inner)};`));
      code.line(
        `${target} = bindClosure(context, ${module.constant(operand.slots)}, ${module.isAsync ? `driven(${body})` : body});`,
      );
      break;
    }
  }
}

function writeConversion({ convert, passes }: Conversion, target: string, code: FunctionWriter): void {
  const conversion = code.assignSettled(target, `${code.module.constant(convert)}(${target}, context)`);
  if (passes === undefined) code.line(conversion);
  else if (passes === "number") code.line(`if (typeof ${target} !== "number") { ${conversion} }`);
  else code.line(`if (typeof ${target} !== "string" || ${lengthOf(target)} > ${SMALL}) { ${conversion} }`);
}

function writePath({ object, keys, at }: PathOperand, target: string, code: FunctionWriter): void {
  compute(object, target, code);
  for (const key of keys) {
    code.position(at);
    code.scope(() => {
      if (typeof key === "string") writeRead(key, COMMANDS.has(key) ? "property" : "member", target, code);
      else if (key.type === "constant" && typeof key.value === "string") writeRead(key.value, "member", target, code);
      else if (key.type === "constant" && isIndex(key.value)) writeItem(key.value, target, code);
      else code.line(code.assignSettled(target, `member(${target}, ${value(key, code)}, context)`));
    });
  }
}

function writeRead(name: string, gate: "member" | "property", target: string, code: FunctionWriter): void {
  const key = code.module.constant(name);
  const holder = code.temporary();
  if (gate === "property" && name === "size")
    code.line(`if (Array.isArray(${target})) ${target} = ${target}.length; else`);
  code.braces(`if (${hasOwnData(target, key)})`, () => {
    code.line(`${holder} = ${target}, ${target} = ${holder}[${key}];`);
    code.line(
      `if (!(${isAdopted(target)})) { ${code.assignSettled(target, `adoptMember(${target}, ${holder}, context)`)} }`,
    );
  });
  code.line(`else { ${code.assignSettled(target, `${gate}(${target}, ${key}, context)`)} }`);
}

/** Adopts the item of a list that the variable holds. */
export function writeAdoption(item: string, code: FunctionWriter): void {
  code.line(`if (!(${isAdopted(item)})) { ${code.assignSettled(item, `adopt(${item}, context)`)} }`);
}

function isIndex(key: unknown): key is number {
  return Number.isSafeInteger(key) && (key as number) >= 0;
}

function writeItem(index: number, target: string, code: FunctionWriter): void {
  code.braces(`if (Array.isArray(${target}) && ${index} < ${target}.length)`, () => {
    code.line(`${target} = ${target}[${index}];`);
    writeAdoption(target, code);
  });
  code.line(`else { ${code.assignSettled(target, `member(${target}, ${index}, context)`)} }`);
}

function writeStage(stage: Stage, target: string, code: FunctionWriter): void {
  const { module } = code;
  const apply = (): void => {
    code.position(stage.at);
    writeConversion(stage.input, target, code);
    const values = stage.arguments.map((argument) => value(argument, code));
    if (stage.arguments.some(({ type }) => type !== "constant")) code.position(stage.at);
    const result = code.temporary();
    const accept = code.assignSettled(result, `${module.constant(stage.accept)}(${result}, ${target}, context)`);
    code.line(`${result} = ${module.constant(stage.apply)}(${[target, ...values, "context"].join(", ")});`);
    const mayBeSlice =
      stage.input.passes === "short text"
        ? ` || (typeof ${target} === "string" ? ${lengthOf(target)} > ${SMALL} : ${target} instanceof SafeString)`
        : "";
    code.line(
      `if (typeof ${result} === "string" ? ${lengthOf(result)} > budget.free${mayBeSlice} : typeof ${result} !== "number") { ${accept} }`,
    );
    code.line(`${target} = ${result};`);
  };
  if (stage.keepsNil) {
    code.line(`if (${target} === null || ${target} === undefined) ${target} = null;`);
    code.braces("else", apply);
  } else apply();
}

function writeComparison(
  { operator, left: leftOperand, right: rightOperand, at }: CompareOperand,
  target: string,
  code: FunctionWriter,
): void {
  const left = value(leftOperand, code);
  const right = value(rightOperand, code);
  const general = `context.at = ${at}; ${code.assignAwaited(target, `${code.module.constant(operator.apply)}(${left}, ${right}, context)`)}`;
  const symbol = numberOperator(operator);
  const literal = [leftOperand, rightOperand].find((side) => side.type === "constant")?.value ?? 0;
  const isEquality = symbol === "===" || symbol === "!==";
  const type =
    isEquality && (typeof literal === "boolean" || (typeof literal === "string" && literal.length <= SMALL))
      ? typeof literal
      : "number";
  if (!symbol || typeof literal !== type) code.line(general);
  else {
    code.line(
      `if (typeof ${left} === "${type}" && typeof ${right} === "${type}") ${target} = ${left} ${symbol} ${right};`,
    );
    code.line(`else { ${general} }`);
  }
}

function writeLogical({ operands, connectives }: LogicalOperand, target: string, code: FunctionWriter): void {
  const label = code.module.name("logical");
  code.braces(`${label}:`, () => {
    for (const [index, operand] of operands.entries()) {
      code.line(`${target} = ${code.scope(() => truth(operand, code))};`);
      if (index < connectives.length)
        code.line(`if (${connectives[index] === "or" ? "" : "!"}${target}) break ${label};`);
    }
  });
}

import type { Engine } from "../environment/engine.js";
import type { Options } from "../environment/options.js";
import { LiquidError, locate, quote } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { escapedOutput } from "../render/escaping.js";
import type { Document, Expression, Statement, Tag } from "../tree/nodes.js";
import { Lambda } from "../values/lambda.js";
import { SafeString } from "../values/safe-string.js";
import { toOutput } from "../values/text.js";
import { isBlank } from "./blank.js";
import type { Builder, LoopOptions } from "./builder.js";
import { lowerExpression } from "./expressions.js";
import { outputFilterStage } from "./filters.js";
import { lowerHostTag } from "./host-tag.js";
import type { Block, Conversion, Guard, HostFunction, Instruction, LoopDrop, Operand, Step, Unit } from "./ir.js";
import { Layout } from "./layout.js";

const PLAIN: Conversion = { convert: toOutput, passes: "short text" };
const ESCAPED: Conversion = { convert: escapedOutput };

const SPARE_SIZE = 10_000;
const MOST_SIZE_PER_CHARACTER = 4;

/** Lowers whatever the function builds into a unit that a back end can run. */
export function lower(engine: Engine, source: Source, build: (lowering: Lowering) => Block): Unit {
  const lowering = new Lowering(engine, source);
  try {
    return { body: build(lowering), layout: lowering.layout, size: lowering.size };
  } catch (thrown) {
    throw locate(thrown, source, lowering.at);
  }
}

export class Lowering implements Builder {
  readonly layout = new Layout();
  /** The drops of the open loops, by slot. */
  readonly loopDrops = new Map<number, LoopDrop>();
  readonly options: Options;
  /** The offset of the statement that is being lowered. */
  at = 0;
  size = 0;
  #dropsText = false;
  /** Whether an interrupt can be pending here. An included template can even start with one. */
  #mayBeInterrupted = true;

  constructor(
    readonly engine: Engine,
    readonly source: Source,
  ) {
    this.options = engine.options;
  }

  get templateName(): string | undefined {
    return this.source.name;
  }

  expression(node: Expression): Operand {
    this.#grow(node.kind === "variable" ? node.path.length : node.kind === "pipeline" ? node.filters.length : 1);
    return lowerExpression(node, this);
  }

  constant(value: unknown): Operand {
    return { type: "constant", value };
  }

  list(items: readonly Operand[]): Operand {
    return { type: "list", items };
  }

  call(host: HostFunction, operands: readonly Operand[], at = this.at): Operand {
    return { type: "call", function: host, arguments: operands, at };
  }

  choose(condition: Operand, value: Operand, otherwise: Operand): Operand {
    return { type: "choose", condition, value, otherwise };
  }

  capture(body: Instruction): Operand {
    const text: Operand = { type: "capture", body };
    return this.options.autoEscape ? this.call(markSafe, [text]) : text;
  }

  lambda(names: readonly string[], build: () => Operand): Operand {
    return this.call(toLambda, [this.closure(names, build)]);
  }

  template(body: readonly Statement[]): Operand {
    const tree: Document = {
      kind: "document",
      body,
      start: body[0]?.start ?? this.at,
      end: body.at(-1)?.end ?? this.at,
    };
    return this.constant(this.engine.fragment(this.source, tree));
  }

  closure(names: readonly string[], build: () => Operand): Operand {
    const slots = names.map((name) => this.layout.open(name));
    const body = build();
    for (const name of names) this.layout.close(name);
    return { type: "closure", slots, body };
  }

  block(body: readonly Statement[]): Block {
    const { at } = this;
    const dropsText = this.#dropsText;
    const steps: Step[] = [];
    let mayInterrupt = this.#mayBeInterrupted;
    for (const node of body) {
      if (node.kind === "text") {
        if (!dropsText) addText(steps, node.value, node.start);
        continue;
      }
      this.at = node.start;
      this.#grow(1);
      const instruction = node.kind === "output" ? this.output(this.expression(node.value)) : this.#tag(node);
      if (instruction.type === "text" && !this.#mayBeInterrupted) addText(steps, instruction.text, node.start);
      else
        steps.push({
          instruction,
          at: node.start,
          mayInterrupt: this.#mayBeInterrupted,
          guard: this.#guard(node),
        });
      mayInterrupt ||= this.#mayBeInterrupted;
      // The block goes on only if none is pending.
      this.#mayBeInterrupted = false;
    }
    this.at = at;
    this.#dropsText = dropsText;
    this.#mayBeInterrupted = mayInterrupt;
    return { type: "block", steps };
  }

  sequence(parts: readonly Instruction[]): Instruction {
    if (parts.length > 1) return { type: "sequence", parts };
    return parts[0] ?? this.text("");
  }

  shared(body: Instruction): Instruction {
    return { type: "shared", body };
  }

  text(text: string): Instruction {
    return { type: "text", text };
  }

  output(operand: Operand): Instruction {
    const { autoEscape, outputFilter } = this.options;
    const value: Operand = outputFilter
      ? { type: "pipe", input: operand, stages: [outputFilterStage(outputFilter, this)] }
      : operand;
    return autoEscape ? { type: "output", value, conversion: ESCAPED } : this.write(value);
  }

  write(value: Operand): Instruction {
    if (value.type === "constant" && typeof value.value === "string") return this.text(value.value);
    return { type: "output", value, conversion: PLAIN };
  }

  assign(name: string, value: Operand): Instruction {
    return { type: "assign", slot: this.layout.variable(name, true), value };
  }

  let(name: string | undefined, value: Operand, build: (variable: Operand) => Instruction): Instruction {
    const slot = this.layout.open(name);
    const body = build({ type: "slot", slot });
    this.layout.close(name);
    return { type: "let", slot, value, body };
  }

  branch(cases: readonly { condition: Operand; body: Instruction }[], otherwise?: Instruction): Instruction {
    return { type: "branch", cases, otherwise };
  }

  loop({ items, variable, drop: description, body: build, otherwise }: LoopOptions): Instruction {
    const { layout, at } = this;
    const drop = description && {
      slot: layout.open(description.name),
      type: description.type,
      argument: description.argument,
      isNamed: false,
    };
    const slot = layout.open(variable);
    if (drop) this.loopDrops.set(drop.slot, drop);
    const body = build(() => (drop ? this.slot(drop.slot) : this.constant(null)));
    if (drop) this.loopDrops.delete(drop.slot);
    layout.close(variable);
    if (description) layout.close(description.name);
    return { type: "loop", items, slot, drop, body, otherwise: otherwise?.(), at };
  }

  interrupt(signal: string): Instruction {
    this.#mayBeInterrupted = true;
    return { type: "interrupt", signal };
  }

  run(value: Operand): Instruction {
    this.#mayBeInterrupted = true;
    return { type: "run", value };
  }

  /** Reads a variable of an enclosing block. */
  slot(slot: number): Operand {
    const drop = this.loopDrops.get(slot);
    if (drop) drop.isNamed = true;
    return { type: "slot", slot };
  }

  /** A tag may lower its markup more than once, but not so often that a short template fills the memory. */
  #grow(size: number): void {
    this.size += size;
    if (this.size <= SPARE_SIZE + MOST_SIZE_PER_CHARACTER * this.source.text.length) return;
    throw new LiquidError("template-size-limit", "Template too large", {
      hint: "This tag repeats a long expression too often. Assign it to a variable first.",
    });
  }

  #tag(tag: Tag): Instruction {
    const { tags } = this.engine;
    const definition = tags.get(tag.name);
    if (!definition) throw new LiquidError("unknown-tag", `Unknown tag ${quote(tag.name)}`);
    this.#dropsText = definition.blank === "collapse" && isBlank(tag, tags);
    return definition.lower ? definition.lower(tag, this) : lowerHostTag(tag, definition, this);
  }

  #guard(node: Statement): Guard | undefined {
    if (this.options.renderErrors !== "inline") return undefined;
    return {
      at: node.kind === "tag" ? node.markupSpan.start : node.start,
      isSilent: isBlank(node, this.engine.tags),
    };
  }
}

/** Adjacent text merges. */
function addText(steps: Step[], text: string, at: number): void {
  if (text === "") return;
  const last = steps.at(-1);
  if (last?.instruction.type === "text" && !last.mayInterrupt) {
    steps[steps.length - 1] = { ...last, instruction: { type: "text", text: last.instruction.text + text } };
  } else {
    steps.push({ instruction: { type: "text", text }, at, mayInterrupt: false, guard: undefined });
  }
}

function markSafe(text: string): SafeString {
  return new SafeString(text);
}

function toLambda(closure: (...values: unknown[]) => unknown): Lambda {
  return new Lambda(closure);
}

import { type Node, Parser } from "./syntax.js";

/** Slots hold positions: two for the match and for each group, and then one for each loop. */
export type Instruction =
  | { readonly op: "test"; readonly test: RegExp }
  /** Goes on at `first`, and at `second` if that fails. */
  | { readonly op: "fork"; first: number; second: number; readonly number: number }
  | { readonly op: "jump"; to: number }
  | { readonly op: "save"; readonly slot: number }
  /** Starts the next turn of a loop, unless this one read nothing. */
  | { readonly op: "loop"; readonly slot: number; readonly to: number }
  | { readonly op: "reference"; readonly number: number; readonly ignoresCase: boolean }
  /** These run the instructions up to `end` by themselves, and never return into them. */
  | { readonly op: "atomic"; end: number }
  | { readonly op: "look"; end: number; readonly isNegated: boolean; readonly reach: number | undefined }
  | { readonly op: "accept" };

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly groupCount: number;
  readonly names: ReadonlyMap<string, number>;
  readonly slotCount: number;
  readonly forkCount: number;
  readonly hasReferences: boolean;
}

/** A counted repetition is written out, so this bounds the counts too. */
const LARGEST = 100_000;

export function compile(source: string, flags: string): Program {
  const parser = new Parser(source, flags);
  const root = parser.parse();
  const instructions: Instruction[] = [];
  let [slotCount, forkCount, size] = [2 * parser.groupCount + 2, 0, 0];

  function add<Added extends Instruction>(instruction: Added): Added {
    instructions.push(instruction);
    return instruction;
  }

  /** Gives a function to call where the fork's other way starts. */
  function fork(isLazy = false): () => void {
    const next = instructions.length + 1;
    const added = add({ op: "fork", first: next, second: next, number: forkCount++ });
    return () => {
      added[isLazy ? "first" : "second"] = instructions.length;
    };
  }

  function emitChoice(parts: readonly Node[]): void {
    const exits = parts.slice(0, -1).map((part) => {
      const land = fork();
      emit(part);
      const exit = add({ op: "jump", to: 0 as number });
      land();
      return exit;
    });
    emit(parts.at(-1) as Node);
    for (const exit of exits) exit.to = instructions.length;
  }

  function emitRepeat({ least, most, isLazy, body }: Node & { kind: "repeat" }): void {
    for (let count = 0; count < least; count++) emit(body);
    const landings: (() => void)[] = [];
    if (most === Infinity) {
      const [to, slot] = [instructions.length, slotCount++];
      landings.push(fork(isLazy));
      if (body.kind !== "character") add({ op: "save", slot });
      emit(body);
      add(body.kind === "character" ? { op: "jump", to } : { op: "loop", slot, to });
    } else {
      for (let count = least; count < most; count++) {
        landings.push(fork(isLazy));
        emit(body);
      }
    }
    for (const land of landings) land();
  }

  function emitApart(opener: { end: number }, body: Node): void {
    emit(body);
    opener.end = instructions.push({ op: "accept" });
  }

  function emit(node: Node): unknown {
    if (++size > LARGEST) throw parser.fault("it is too large");
    switch (node.kind) {
      case "character":
      case "position":
        return add({ op: "test", test: node.test });
      case "sequence":
        return node.parts.map(emit);
      case "choice":
        return emitChoice(node.parts);
      case "repeat":
        return emitRepeat(node);
      case "group":
        add({ op: "save", slot: 2 * node.number });
        emit(node.body);
        return add({ op: "save", slot: 2 * node.number + 1 });
      case "atomic":
        return emitApart(add({ op: "atomic", end: 0 }), node.body);
      case "look": {
        const reach = node.isBehind ? longest(node.body) : undefined;
        if (reach === Infinity) throw parser.fault("a look-behind must have a bounded length");
        return emitApart(add({ op: "look", end: 0, isNegated: node.isNegated, reach }), node.body);
      }
      case "reference":
        return add({ op: "reference", number: node.number, ignoresCase: node.ignoresCase });
      case "keep":
        return add({ op: "save", slot: 0 });
    }
  }

  emit(root);
  add({ op: "accept" });
  const hasReferences = instructions.some(({ op }) => op === "reference");
  return { instructions, groupCount: parser.groupCount, names: parser.names, slotCount, forkCount, hasReferences };
}

/** The most UTF-16 units that the node can match. */
function longest(node: Node): number {
  switch (node.kind) {
    case "character":
      return 2;
    case "sequence":
      return node.parts.reduce((sum, part) => sum + longest(part), 0);
    case "choice":
      return node.parts.reduce((most, part) => Math.max(most, longest(part)), 0);
    case "repeat":
      return node.most === Infinity ? Infinity : node.most * longest(node.body) || 0;
    case "group":
    case "atomic":
      return longest(node.body);
    case "reference":
      return Infinity;
    default:
      return 0;
  }
}

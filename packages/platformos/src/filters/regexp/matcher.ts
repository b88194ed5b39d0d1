// A backtracking matcher, since real templates use look-aheads and possessive repetitions, which
// linear-time engines lack. Two guards bound it. A slow search starts to remember where it has been, as
// Ruby's does, which makes most patterns linear. And every step is counted against a limit.
import { type Context, LiquidError } from "@decant/core";
import type { Instruction, Program } from "./program.js";

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match, and then each group. */
  readonly groups: readonly (string | null)[];
}

const BASE_STEPS = 5_000_000;
const STEPS_A_CHARACTER = 200;
const STEPS_BETWEEN_CHARGES = 1024;
const MOST_REMEMBERED = 2 ** 28;
const FAILED = -1;

export class Matcher {
  readonly #slots: number[];
  /** Pairs: an instruction and a position to return to, or the complement of a slot and its former value. */
  readonly #trail: number[] = [];
  #steps = 0;
  #remembersFrom = Infinity;
  /** A bit for each fork at each position. */
  #visited: Uint8Array | undefined;

  constructor(
    readonly program: Program,
    readonly text: string,
    readonly context: Context,
  ) {
    this.#slots = new Array(program.slotCount);
  }

  /** Each match in turn, as Ruby's `scan` finds them. */
  *matches(): Generator<Match> {
    for (let match = this.find(0); match; ) {
      yield match;
      match = this.find(match.end > match.start ? match.end : this.#after(match.end));
    }
  }

  find(from: number): Match | undefined {
    const { text, program } = this;
    const slots = this.#slots.fill(FAILED);
    const states = program.forkCount * (text.length + 1);
    this.context.work(slots.length);
    this.#visited = undefined;
    this.#remembersFrom = program.hasReferences || states > MOST_REMEMBERED ? Infinity : this.#steps + states;
    for (let start = from; start <= text.length; start = this.#after(start)) {
      slots[0] = start;
      this.#trail.length = 0;
      slots[1] = this.#run(0, start);
      if (slots[1] === FAILED) continue;
      const groups = Array.from({ length: program.groupCount + 1 }, (_, number) => this.#group(number));
      return { start: slots[0], end: slots[1], groups };
    }
    return undefined;
  }

  #after(at: number): number {
    return at + ((this.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  }

  #group(number: number): string | null {
    const end = this.#slots[2 * number + 1] as number;
    return end === FAILED ? null : this.text.slice(this.#slots[2 * number], end);
  }

  /** Gives the position at which the instructions from `entry` accept. With `goal`, no other will do. */
  #run(entry: number, start: number, goal?: number): number {
    const { text } = this;
    const { instructions } = this.program;
    const slots = this.#slots;
    const trail = this.#trail;
    const floor = trail.length;
    let [next, at] = [entry, start];
    for (;;) {
      if (++this.#steps % STEPS_BETWEEN_CHARGES === 0) this.#charge();
      const instruction = instructions[next++] as Instruction;
      switch (instruction.op) {
        case "test":
          instruction.test.lastIndex = at;
          at = instruction.test.test(text) ? instruction.test.lastIndex : FAILED;
          break;
        case "fork":
          if (entry === 0 && this.#isKnown(instruction.number, at)) at = FAILED;
          else trail.push(instruction.second, at);
          next = instruction.first;
          break;
        case "jump":
          next = instruction.to;
          break;
        case "save":
          trail.push(~instruction.slot, slots[instruction.slot] as number);
          slots[instruction.slot] = at;
          break;
        case "loop":
          if (slots[instruction.slot] !== at) next = instruction.to;
          break;
        case "reference":
          at = this.#again(instruction, at);
          break;
        case "atomic":
          at = this.#run(next, at);
          next = instruction.end;
          break;
        case "look":
          if (this.#sees(next, at, instruction.reach) === instruction.isNegated) at = FAILED;
          next = instruction.end;
          break;
        case "accept":
          if (goal === undefined || at === goal) return this.#commit(entry === 0 ? trail.length : floor, at);
          at = FAILED;
      }
      while (at === FAILED) {
        if (trail.length === floor) return FAILED;
        const value = trail.pop() as number;
        next = trail.pop() as number;
        if (next < 0) slots[~next] = value;
        else at = value;
      }
    }
  }

  /** Forgets the ways not taken above the floor, but not how to restore the slots. */
  #commit(floor: number, at: number): number {
    const trail = this.#trail;
    let kept = floor;
    for (let index = floor; index < trail.length; index += 2) {
      if ((trail[index] as number) >= 0) continue;
      trail[kept++] = trail[index] as number;
      trail[kept++] = trail[index + 1] as number;
    }
    trail.length = kept;
    return at;
  }

  #sees(entry: number, at: number, reach: number | undefined): boolean {
    if (reach === undefined) return this.#run(entry, at) !== FAILED;
    for (let start = at; start >= Math.max(0, at - reach); start--)
      if (this.#run(entry, start, at) !== FAILED) return true;
    return false;
  }

  #again({ number, ignoresCase }: Instruction & { op: "reference" }, at: number): number {
    const wanted = this.#group(number);
    if (wanted === null) return FAILED;
    const found = this.text.slice(at, at + wanted.length);
    this.#steps += STEPS_BETWEEN_CHARGES * Math.floor(found.length / (16 * STEPS_BETWEEN_CHARGES));
    this.context.work(found.length);
    return found === wanted || (ignoresCase && found.toLowerCase() === wanted.toLowerCase())
      ? at + found.length
      : FAILED;
  }

  /** Whether this fork was met at this position before, in which case all that follows has failed already. */
  #isKnown(fork: number, at: number): boolean {
    if (this.#steps < this.#remembersFrom) return false;
    const { forkCount } = this.program;
    if (!this.#visited) {
      const size = Math.ceil((forkCount * (this.text.length + 1)) / 8);
      this.context.reserve(size);
      this.#visited = new Uint8Array(size);
    }
    const state = at * forkCount + fork;
    const byte = this.#visited[state >> 3] as number;
    this.#visited[state >> 3] = byte | (1 << (state & 7));
    return byte === this.#visited[state >> 3];
  }

  #charge(): void {
    this.context.work(30 * STEPS_BETWEEN_CHARGES);
    this.context.reserveItems(this.#trail.length);
    if (this.#steps > BASE_STEPS + STEPS_A_CHARACTER * this.text.length)
      throw new LiquidError("regexp-limit", "The regular expression takes too many steps on this text");
  }
}

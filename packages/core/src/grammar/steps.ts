// The closures that a grammar is compiled to. Each takes a position and returns the position after
// its match, or -1. One that fails may leave values behind: whoever tries something else resets them.
import type { Action, MatchInput } from "./grammar.js";
import type { Term } from "./link.js";
import type { Terminal } from "./table.js";
import { END, FAILS, TAKES, UNKNOWN, verdict } from "./verdict.js";

export type Step = (state: State, position: number) => number;

export class State {
  readonly source: string;
  readonly values: unknown[] = [];
  top = 0;
  /** Results of recursive rules, by rule and position. */
  memos: Map<Step, Map<number, Memo>> | undefined;
  /** The positions at which a left-recursive rule is being grown. */
  growing: number[] | undefined;

  constructor(
    readonly input: MatchInput,
    readonly limit: number,
  ) {
    this.source = input.source;
  }
}

export interface Memo {
  end: number;
  value: unknown;
  isUsed?: boolean;
}

export function terminal(term: Terminal): Step {
  switch (term.type) {
    case "end":
      return (state, position) => (position === state.limit ? position : -1);
    case "any":
      return codePoint(0, 0x10ffff);
    case "range":
      return term.to > 0xffff ? codePoint(term.from, term.to) : codeUnit(term.from, term.to);
    case "text": {
      const { text } = term;
      if (text.length === 1) return codeUnit(text.charCodeAt(0), text.charCodeAt(0));
      return (state, position) =>
        position + text.length <= state.limit && state.source.startsWith(text, position) ? position + text.length : -1;
    }
    case "regexp": {
      const pattern = new RegExp(term.source, `${term.flags}y`);
      return (state, position) => {
        pattern.lastIndex = position;
        return pattern.test(state.source) && pattern.lastIndex <= state.limit ? pattern.lastIndex : -1;
      };
    }
  }
}

function codeUnit(from: number, to: number): Step {
  return (state, position) => {
    if (position >= state.limit) return -1;
    const code = state.source.charCodeAt(position);
    return code >= from && code <= to ? position + 1 : -1;
  };
}

function codePoint(from: number, to: number): Step {
  return (state, position) => {
    if (position >= state.limit) return -1;
    const code = state.source.codePointAt(position) as number;
    return code >= from && code <= to ? Math.min(position + (code > 0xffff ? 2 : 1), state.limit) : -1;
  };
}

/** Makes the matched text the step's value. */
export function capture(step: Step, constant?: string): Step {
  return (state, position) => {
    const end = step(state, position);
    if (end >= 0) state.values[state.top++] = constant ?? state.source.slice(position, end);
    return end;
  };
}

export function sequence(steps: readonly Step[]): Step {
  const [first = (_state, position) => position, second, third] = steps;
  if (!second) return first;
  if (!third) {
    return (state, position) => {
      const middle = first(state, position);
      return middle < 0 ? -1 : second(state, middle);
    };
  }
  return (state, position) => {
    let at = position;
    for (let index = 0; index < steps.length && at >= 0; index++) at = (steps[index] as Step)(state, at);
    return at;
  };
}

const fail: Step = () => -1;

export function choice(steps: readonly Step[]): Step {
  if (steps.length < 2) return steps[0] ?? fail;
  return (state, position) => {
    const { top } = state;
    for (let index = 0; index < steps.length; index++) {
      const end = (steps[index] as Step)(state, position);
      if (end >= 0) return end;
      state.top = top;
    }
    return -1;
  };
}

export interface Alternative {
  readonly step: Step;
  readonly term: Term;
}

/**
 * Skips the spaces, if any are given, and then tries only the alternatives that the next character
 * leaves open. What to do at each character is worked out when it is first met.
 */
export function dispatch(
  alternatives: readonly Alternative[],
  spaces: { step: Step; one: Term | undefined } | undefined,
): Step {
  const everything = choice(alternatives.map(({ step }) => step));
  const general: Step = spaces ? (state, position) => everything(state, spaces.step(state, position)) : everything;
  const table = new Array<Step | null | undefined>(END + 2).fill(undefined);
  table[END + 1] = general;

  /** Gives `null` for a space. */
  const decide = (code: number): Step | null => {
    const space = spaces ? (spaces.one ? verdict(spaces.one, code) : UNKNOWN) : FAILS;
    const open = alternatives.filter(({ term }) => verdict(term, code) !== FAILS);
    table[code] = space === TAKES ? null : space === FAILS ? choice(open.map(({ step }) => step)) : general;
    return table[code];
  };

  return (state, position) => {
    for (let at = position; ; at++) {
      const code = next(state, at);
      let step = table[code];
      if (step === undefined) step = decide(code);
      if (step !== null) return step === fail ? -1 : step(state, at);
    }
  };
}

/** A repetition whose values nobody needs. With the term, most characters cost one look-up. */
export function scan(step: Step, term: Term | undefined, least: 0 | 1): Step {
  if (term?.type === "any") return (state, position) => (state.limit - position < least ? -1 : state.limit);
  const verdicts = new Uint8Array(END + 2);
  return (state, position) => {
    let at = position;
    for (;;) {
      const code = next(state, at);
      let known = verdicts[code];
      if (known === 0 && term && code <= END) known = verdicts[code] = verdict(term, code);
      const end = known === TAKES ? at + 1 : known === FAILS ? -1 : step(state, at);
      if (end <= at) return at - position < least ? -1 : at;
      at = end;
    }
  };
}

/** A repetition that gives, for each value of its part, an array. */
export function repeat(step: Step, arity: number, least: 0 | 1): Step {
  return (state, position) => {
    const { values, top } = state;
    for (let column = 0; column < arity; column++) values[top + column] = [];
    let at = position;
    for (;;) {
      state.top = top + arity;
      const end = step(state, at);
      state.top = top + arity;
      if (end <= at) return at - position < least ? -1 : at;
      for (let column = 0; column < arity; column++)
        (values[top + column] as unknown[]).push(values[top + arity + column]);
      at = end;
    }
  };
}

export function optional(step: Step, arity: number): Step {
  return (state, position) => {
    const { top } = state;
    const end = step(state, position);
    if (end >= 0) return end;
    for (state.top = top; state.top < top + arity; ) state.values[state.top++] = undefined;
    return position;
  };
}

export function lookahead(step: Step, mustMatch: boolean): Step {
  return (state, position) => (step(state, position) >= 0 === mustMatch ? position : -1);
}

/** Replaces the step's values with the result of the action. */
export function act(step: Step, arity: number, action: Action): Step {
  const call = action as unknown as (match: MatchInput, ...values: unknown[]) => unknown;
  return (state, position) => {
    const { top } = state;
    const end = step(state, position);
    if (end < 0) return -1;
    const { input, values } = state;
    input.start = position;
    input.end = end;
    if (arity === 1) values[top] = call(input, values[top]);
    else if (arity === 2) values[top] = call(input, values[top], values[top + 1]);
    else if (arity === 3) values[top] = call(input, values[top], values[top + 1], values[top + 2]);
    else values[top] = call(input, ...values.slice(top, top + arity));
    state.top = top + 1;
    return end;
  };
}

/** The next character's code, `END` at the end, or `END + 1` for any character beyond ASCII. */
function next(state: State, position: number): number {
  if (position >= state.limit) return END;
  const code = state.source.charCodeAt(position);
  return code < END ? code : END + 1;
}

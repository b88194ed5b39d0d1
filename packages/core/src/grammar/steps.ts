// The closures that a grammar is compiled to. Each takes a position and returns the position after
// its match, or -1. One that fails may leave values behind: whoever tries something else resets them.
import type { Action, MatchInput } from "./grammar.js";
import type { Term } from "./link.js";
import type { Terminal } from "./table.js";
import { END, FAILS, TAKES, verdict } from "./verdict.js";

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

/** Tries in order the alternatives that could match at the next character. */
export function choice(steps: readonly Step[], terms: readonly Term[] | undefined): Step {
  const byCharacter = new Array<readonly Step[] | undefined>(END + 1).fill(undefined);
  const candidatesAt = (code: number): readonly Step[] => {
    byCharacter[code] = steps.filter((_, index) => !terms || verdict(terms[index] as Term, code) !== FAILS);
    return byCharacter[code];
  };
  return (state, position) => {
    const code = next(state, position);
    const candidates = code > END ? steps : (byCharacter[code] ?? candidatesAt(code));
    const { top } = state;
    for (let index = 0; index < candidates.length; index++) {
      const end = (candidates[index] as Step)(state, position);
      if (end >= 0) return end;
      state.top = top;
    }
    return -1;
  };
}

/** A repetition whose values nobody needs. With the term, most characters cost one look-up. */
export function scan(step: Step, term: Term | undefined, least: 0 | 1): Step {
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

/** Skips spaces, and tries the step unless the character after them rules its term out. */
export function skip(spaces: Step, step: Step, terms: { spaces: Term; part: Term } | undefined): Step {
  const isRuledOut = new Uint8Array(END + 2);
  const isUnspaced = new Uint8Array(END + 2);
  const isKnown = new Uint8Array(END + 2);
  const classify = (state: State, position: number): number => {
    const code = next(state, position);
    if (isKnown[code] === 0 && terms && code <= END) {
      isRuledOut[code] = Number(verdict(terms.part, code) === FAILS);
      isUnspaced[code] = Number(verdict(terms.spaces, code) < TAKES);
      isKnown[code] = 1;
    }
    return code;
  };
  return (state, position) => {
    let at = position;
    let code = classify(state, at);
    if (isUnspaced[code] === 0) {
      at = spaces(state, at);
      code = classify(state, at);
    }
    return isRuledOut[code] === 1 ? -1 : step(state, at);
  };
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

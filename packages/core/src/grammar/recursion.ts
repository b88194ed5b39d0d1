import type { Memo, State, Step } from "./steps.js";

/**
 * A call from inside a rule back to that rule. Each is one level of nesting, and its result is kept,
 * so that a grammar that tries a nested expression twice still takes linear time.
 */
export function nested(target: () => Step, yieldsValue: boolean): Step {
  const step: Step = (state, position) => {
    if (state.growing?.includes(position)) return target()(state, position);
    const memos = memosOf(state, step);
    let memo = memos.get(position);
    if (!memo) {
      state.input.descend(position);
      memo = attempt(target(), state, position);
      state.input.ascend();
      memos.set(position, memo);
    }
    return replay(memo, state, yieldsValue);
  };
  return step;
}

/** Left recursion, as Ohm does it: the inner call gets the last result, for as long as that grows. */
export function leftRecursive(body: Step, yieldsValue: boolean): Step {
  const step: Step = (state, position) => {
    const seeds = memosOf(state, step);
    const current = seeds.get(position);
    if (current) {
      current.isUsed = true;
      return replay(current, state, yieldsValue);
    }
    let seed: Memo = { end: -1, value: undefined };
    state.growing ??= [];
    state.growing.push(position);
    for (;;) {
      seeds.set(position, seed);
      const grown = attempt(body, state, position);
      if (grown.end <= seed.end) break;
      const canGrow = seed.isUsed;
      seed = grown;
      if (!canGrow) break;
    }
    state.growing.pop();
    seeds.delete(position);
    return replay(seed, state, yieldsValue);
  };
  return step;
}

function attempt(step: Step, state: State, position: number): Memo {
  const { top } = state;
  const end = step(state, position);
  state.top = top;
  return { end, value: state.values[top] };
}

function replay({ end, value }: Memo, state: State, yieldsValue: boolean): number {
  if (end >= 0 && yieldsValue) state.values[state.top++] = value;
  return end;
}

function memosOf(state: State, step: Step): Map<number, Memo> {
  state.memos ??= new Map();
  let memos = state.memos.get(step);
  if (!memos) {
    memos = new Map();
    state.memos.set(step, memos);
  }
  return memos;
}

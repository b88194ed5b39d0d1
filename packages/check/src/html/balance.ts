import type { Choice, Flow, Way } from "./flow.js";
import { type EndTag, OPTIONAL_END_TAGS, type StartTag } from "./tokens.js";

type Unmatched = readonly (StartTag | EndTag)[];

/** All the paths through the template so far that leave the same elements open. */
interface State {
  readonly open: readonly StartTag[];
  readonly facts: ReadonlyMap<string, boolean>;
  /** What the best of those paths leaves unmatched. */
  readonly best: Unmatched;
  /** And the best of those that take a certain way. */
  readonly bestThrough: ReadonlyMap<Way, Unmatched>;
}

/** Bounds on the search, beyond which it says no more about a template. */
const MOST_STATES = 64;
const MOST_WORK = 200_000;

/**
 * The tags that have no partner. Which conditions go together is mostly unknown, so a branch is in
 * order if any path through it is balanced, and else the faults of its best path are given. A path
 * cannot take one condition as both true and false.
 */
export function unmatchedTags(flow: Flow): Unmatched {
  const search = new Search();
  const found = new Set<StartTag | EndTag>();
  const settle = (state: State): State => {
    for (const tags of [state.best, ...state.bestThrough.values()]) for (const tag of tags) found.add(tag);
    return { ...state, best: [], bestThrough: new Map() };
  };
  let states: State[] = [{ open: [], facts: new Map(), best: [], bestThrough: new Map() }];
  for (const step of flow) {
    states = search.follow([step], states);
    if (states.length === 1) states = states.map(settle);
  }
  merged(states.map((state) => closeFrom(state, 0, 0))).forEach(settle);
  return [...found].sort((left, right) => left.start - right.start);
}

class Search {
  #work = 0;

  follow(flow: Flow, from: State[]): State[] {
    let states = from;
    for (const step of flow) {
      for (const { open, bestThrough } of states) this.#work += 1 + (open.length + bestThrough.size) / 8;
      if (states.length === 0 || states.length > MOST_STATES || this.#work > MOST_WORK) {
        if (states.length > 0) this.#work = Number.POSITIVE_INFINITY;
        return [];
      }
      if (step.kind === "choice") states = this.#choose(step, states);
      else {
        const next = states.map((state) => (step.kind === "start" ? opened(state, step) : closed(state, step)));
        // What Liquid prints need not be an element at all.
        states = merged(step.isUncertain ? [...states, ...next] : next);
      }
    }
    return states;
  }

  #choose({ ways }: Choice, states: State[]): State[] {
    const outcomes = ways.flatMap((way) =>
      this.follow(
        way.flow,
        states.flatMap((state) => entered(state, way) ?? []),
      ),
    );
    return this.#work > MOST_WORK ? [] : merged(outcomes);
  }
}

function entered(state: State, way: Way): State | undefined {
  if (way.facts.some(([condition, holds]) => state.facts.get(condition) === !holds)) return undefined;
  return {
    ...state,
    facts: new Map(way.forgets ? [] : [...state.facts, ...way.facts]),
    bestThrough: way.isDoubtful ? state.bestThrough : new Map(state.bestThrough).set(way, state.best),
  };
}

function opened(state: State, tag: StartTag): State {
  const endsSibling = OPTIONAL_END_TAGS.has(tag.name) && state.open.at(-1)?.name === tag.name;
  return endsSibling ? state : { ...state, open: [...state.open, tag] };
}

function closed(state: State, tag: EndTag): State {
  const index = state.open.findLastIndex((open) => open.name === tag.name || open.isUncertain || tag.isUncertain);
  return index < 0 ? blamed(state, tag.isUncertain ? [] : [tag]) : closeFrom(state, index, index + 1);
}

/** Ends the elements from an index on. Those from `unclosed` on had no end tag. */
function closeFrom(state: State, index: number, unclosed: number): State {
  const tags = state.open
    .slice(unclosed)
    .filter(({ name, isUncertain }) => !isUncertain && !OPTIONAL_END_TAGS.has(name));
  return blamed({ ...state, open: state.open.slice(0, index) }, tags);
}

function blamed(state: State, tags: Unmatched): State {
  if (tags.length === 0) return state;
  const bestThrough = new Map([...state.bestThrough].map(([way, earlier]) => [way, [...earlier, ...tags]]));
  return { ...state, best: [...state.best, ...tags], bestThrough };
}

function merged(states: State[]): State[] {
  if (states.length < 2) return states;
  const byElements = new Map<string, State>();
  for (const state of states) {
    const key = state.open.map(({ name, isUncertain }) => (isUncertain ? "*" : name)).join(" ");
    const other = byElements.get(key);
    byElements.set(key, other ? union(other, state) : state);
  }
  return [...byElements.values()];
}

function union(left: State, right: State): State {
  const bestThrough = new Map(left.bestThrough);
  for (const [way, tags] of right.bestThrough) {
    if (tags.length < (bestThrough.get(way)?.length ?? Number.POSITIVE_INFINITY)) bestThrough.set(way, tags);
  }
  const facts = new Map([...left.facts].filter(([condition, holds]) => right.facts.get(condition) === holds));
  return { ...(right.best.length < left.best.length ? right : left), facts, bestThrough };
}

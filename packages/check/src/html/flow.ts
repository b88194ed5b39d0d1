import { type EndTag, OPTIONAL_END_TAGS, RAW_ELEMENTS, type StartTag, type Token, VOID_ELEMENTS } from "./tokens.js";

/** The tags that a template may write, in order, less the pairs that plainly belong together. */
export type Flow = Step[];

type Step = StartTag | EndTag | Choice;

export interface Choice {
  readonly kind: "choice";
  readonly ways: readonly Way[];
}

/** One way through a block: a branch, no branch at all, or some turns of a loop. */
export interface Way {
  readonly flow: Flow;
  /** The conditions that hold or fail on this way. Without any, it may follow whatever came before. */
  readonly facts: readonly Fact[];
  /** The way may never be taken, or not to its end, so faults on it alone prove nothing. */
  readonly isDoubtful: boolean;
  /** A turn of a loop starts, so that conditions may come out otherwise than before. */
  readonly forgets?: true;
}

export type Fact = readonly [condition: string, holds: boolean];

/** Both tags of these may be left out. */
const IMPLIED = new Set(["body", "colgroup", "head", "html", "tbody"]);

export function addToken(flow: Flow, token: Token): void {
  if (token.kind !== "start" && token.kind !== "end") return;
  if (VOID_ELEMENTS.has(token.name) || RAW_ELEMENTS.has(token.name) || IMPLIED.has(token.name)) return;
  if (token.kind === "start") {
    if (!token.isSelfClosing) flow.push(token);
    return;
  }
  const index = flow.findLastIndex(
    (step) => step.kind !== "start" || step.name === token.name || !OPTIONAL_END_TAGS.has(step.name),
  );
  const last = flow[index];
  if (last?.kind === "start" && last.name === token.name) flow.length = index;
  else flow.push(token);
}

export function addChoice(flow: Flow, ways: readonly Way[]): void {
  if (ways.every((way) => way.flow.length === 0)) return;
  const last = flow.at(-1);
  if (
    last?.kind === "choice" &&
    last.ways.length === ways.length &&
    last.ways.every((way, at) => undoes(ways[at], way))
  )
    flow.pop();
  else flow.push({ kind: "choice", ways });
}

/** Whether a way has the same conditions as an earlier one, and closes just what that opens. */
function undoes(later: Way | undefined, { facts, flow }: Way): boolean {
  if (facts.length === 0 || later?.flow.length !== flow.length || String(later.facts) !== String(facts)) return false;
  return later.flow.every((step, index) => {
    const partner = flow[flow.length - 1 - index];
    return step.kind === "end" && partner?.kind === "start" && step.name === partner.name;
  });
}

/** Two turns show all that more could: what one turn leaves open, and the next closes. */
export function addLoop(flow: Flow, body: Flow, otherwise: Flow | undefined, leavesEarly: boolean): void {
  const turn: Flow = [];
  addChoice(turn, [{ flow: body, facts: [], isDoubtful: true, forgets: true }]);
  addChoice(flow, [
    { flow: turn, facts: [], isDoubtful: true },
    { flow: [...turn, ...turn], facts: [], isDoubtful: leavesEarly },
    { flow: otherwise ?? [], facts: [], isDoubtful: !otherwise },
  ]);
}

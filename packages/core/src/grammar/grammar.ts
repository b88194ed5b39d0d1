import type { Span } from "../tree/nodes.js";
import type { RuleTable } from "./table.js";

/** Ohm rules, and the actions that turn what they match into nodes. */
export interface Grammar {
  readonly rules: RuleTable;
  readonly actions?: Actions;
}

/**
 * Actions by rule name. After the match, an action gets one value for each term of its rule, as in
 * Ohm: a terminal gives its text, `x?` a value or `undefined`, `x*` an array, and `~x` nothing.
 * A rule without an action passes on its only value, or else gives the text that it matched.
 *
 * An action runs as soon as its rule matches, even if the match is given up later.
 */
export type Actions = Readonly<Record<string, Action>>;

export type Action = (match: Match, ...values: never[]) => unknown;

/** What a rule matched. It is valid only during the action. */
export interface Match extends Span {
  readonly text: string;
  /** Reads the matched text again, by other rules. */
  read<T>(markup: MarkupRules): T;
  /** Ends the parse with a syntax error here. */
  fail(reason: string): never;
}

/**
 * The rules that read a piece of markup, by error mode. `strict2` uses `rule`, and `warn` falls back
 * from `rule` to `lax` with a warning. A single name serves all modes.
 */
export type MarkupRules = string | { readonly rule: string; readonly strict?: string; readonly lax?: string };

/** What matches one rule against a span of the source: the compiled rules, or `ohm-js` itself. */
export interface Matcher {
  /** The rule's value, or `NO_MATCH`. */
  match(rule: string, input: MatchInput, start: number, end: number): unknown;
}

export const NO_MATCH: unique symbol = Symbol("no match");

/** The source being matched. It doubles as the `Match` that actions see. */
export interface MatchInput extends Match {
  readonly source: string;
  start: number;
  end: number;
  /** Counts one more level of nesting at the offset, and fails past the limit. */
  descend(offset: number): void;
  ascend(): void;
}

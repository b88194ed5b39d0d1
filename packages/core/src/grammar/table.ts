/** An Ohm grammar as plain data, so that matching needs no `ohm-js`. */
export interface RuleTable {
  readonly format: 1;
  /** The Ohm source that the rules were read from. */
  readonly source: string;
  readonly rules: readonly Rule[];
}

export interface Rule {
  readonly name: string;
  /** Ohm's `=`, `+=` and `:=`. */
  readonly operation: "define" | "extend" | "override";
  readonly description?: string;
  readonly body: Pattern;
}

export type Terminal =
  | { readonly type: "any" }
  | { readonly type: "end" }
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "range"; readonly from: number; readonly to: number }
  | { readonly type: "regexp"; readonly source: string; readonly flags: string };

export type Pattern =
  | Terminal
  | { readonly type: "choice" | "sequence"; readonly parts: readonly Pattern[] }
  | { readonly type: "star" | "plus" | "optional" | "not" | "ahead" | "lexical"; readonly part: Pattern }
  | { readonly type: "apply"; readonly rule: string; readonly arguments: readonly Pattern[] }
  | { readonly type: "parameter"; readonly index: number }
  /** The body that an extended or overridden rule had before. */
  | { readonly type: "inherited" };

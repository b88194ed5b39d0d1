import type { Grammar, MarkupRules } from "../grammar/grammar.js";
import type { Builder } from "../lower/builder.js";
import type { Instruction } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import type { Expression, Name, Tag } from "../tree/nodes.js";
import type { MaybePromise } from "../values/maybe-promise.js";
import type { Deprecation } from "./filter.js";

export interface BranchSyntax {
  /** The rules for what follows the name. Without any, the markup is that text. */
  readonly markup?: MarkupRules;
  /** How it is written, for errors and docs: `for item in collection`. */
  readonly usage?: string;
  /** No other branch may follow this one. */
  readonly isLast?: boolean;
}

export interface RawBody {
  /** What a tag of the same name means inside the body. By default it is text. */
  readonly nested?: "forbidden" | "balanced";
  /** Tags with a raw body that hide this tag's closer. */
  readonly opaque?: readonly string[];
}

/** What a tag does to variables, for analysis and lint. */
export interface ScopeEffect {
  /** Variables that exist from the end of the tag on. */
  readonly assigns?: readonly Name[];
  /** Variables that exist only in the body. */
  readonly binds?: readonly string[];
  /** Whether they exist in the branches too. */
  readonly bindsInBranches?: boolean;
  readonly partial?: {
    readonly name: Expression;
    /** Whether the partial has a scope of its own. */
    readonly isIsolated: boolean;
    readonly variables: readonly string[];
  };
}

/** Renders a tag's body to text, with values for the names that the tag binds. */
export type Body = (variables?: Readonly<Record<string, unknown>>) => MaybePromise<string>;

/** The markup with each expression replaced by its value. */
export type Evaluated<Markup> = Markup extends Expression
  ? unknown
  : Markup extends object
    ? { readonly [Key in keyof Markup]: Evaluated<Markup[Key]> }
    : Markup;

export interface TagDefinition<Markup = unknown, BranchMarkup = unknown> extends Omit<BranchSyntax, "isLast"> {
  readonly name: string;
  readonly description: string;
  /** A template that uses the tag, its output, and any partials that it needs. */
  readonly example?: readonly [template: string, output: string, partials?: Readonly<Record<string, string>>];
  /** For tools. */
  readonly deprecated?: Deprecation;
  /** The grammar that defines the tag's rules, if core's rules are not enough. */
  readonly grammar?: Grammar;
  /**
   * A `block` of Liquid or `raw` text up to the closer, tags on the `lines` of its own markup, or the
   * `rest` of the template or of the block that it stands in.
   */
  readonly body?: "block" | "lines" | "rest" | "raw" | { readonly raw: RawBody };
  /** For a tag with two forms: whether this markup is that of the form with neither body nor closer. */
  standsAlone?(markup: Markup): boolean;
  /**
   * For a body of `lines` in which a tag may go on for several: where the markup ends of the tag that
   * starts at the offset. The rest of that line is ignored.
   */
  statementEnd?(lines: string, start: number): number;
  /** The name of the closing tag, if it is not `end` and the name. */
  readonly closer?: string;
  /** The tags that divide a block, such as `else`. */
  readonly branches?: Readonly<Record<string, BranchSyntax>>;
  /**
   * When the tag counts as printing nothing: `always`, or if its body does (`inherit`). `collapse` is
   * `inherit`, and such a body then loses its whitespace too. A blank tag prints no inline errors.
   */
  readonly blank?: "always" | "inherit" | "collapse";
  /** Replace the tag of this name that another plugin defines. */
  readonly overrides?: boolean;
  /** Runs when the tag has been parsed, and throws a LiquidError for a fault that no rule can see. */
  check?(tag: Tag<Markup, BranchMarkup>): void;
  scope?(tag: Tag<Markup, BranchMarkup>): ScopeEffect;
  /** Gives the instructions that the tag stands for. A tag has this or `render`. */
  lower?(tag: Tag<Markup, BranchMarkup>, ir: Builder): Instruction;
  /** Returns markup to write as it is. Pass users' text through `context.outputText`. */
  render?(markup: Evaluated<Markup>, context: Context, body: Body): MaybePromise<string | undefined>;
}

/** Declares a tag. `Markup` is what its rule's action returns. */
export function defineTag<Markup = string, BranchMarkup = string>(
  definition: TagDefinition<Markup, BranchMarkup>,
): TagDefinition {
  return Object.freeze({ ...definition }) as TagDefinition;
}

/** The name of the tag that ends this one, if any does. */
export function closerOf({ name, body, closer }: TagDefinition): string | undefined {
  return !body || body === "lines" || body === "rest" ? undefined : (closer ?? `end${name}`);
}

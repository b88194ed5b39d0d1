// The parts of the flavor's markup that `scope` does not declare.
import type { Expression, ExpressionKinds, FilterCall, Name, NamedArgument, Tag } from "@decant/core";
import type { SourceFile } from "../../project/source-file.js";

export interface Markup {
  readonly target?: Name | ExpressionKinds["variable"];
  readonly operator?: "=" | "<<";
  /** What is assigned. */
  readonly value?: Expression;
  /** The name of a partial, a query or a form. */
  readonly subject?: Expression;
  readonly arguments?: readonly NamedArgument[];
  readonly filters?: readonly FilterCall[];
}

export const QUERY_TAGS: ReadonlySet<string> = new Set(["graphql", "execute_query", "query_graph"]);

export function tagsNamed(file: SourceFile, names: ReadonlySet<string>): Tag<Markup>[] {
  return file.liquid.nodes("tag").filter((tag) => names.has(tag.name) && !tag.isInvalid) as Tag<Markup>[];
}

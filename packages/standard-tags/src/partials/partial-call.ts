// The markup that `include` and `render` share.
import type { Expression, Grammar, Name, NamedArgument, ScopeEffect } from "@decant/core";
import { rules } from "./partial-call.ohm.js";

interface Subject {
  readonly preposition: "with" | "for";
  readonly value: Expression;
}

export interface PartialCall {
  readonly partial: Expression;
  readonly subject: Subject | undefined;
  readonly alias: string | undefined;
  readonly arguments: readonly NamedArgument[];
}

export const grammar: Grammar = {
  rules,
  actions: {
    PartialCall: (
      _match,
      partial: Expression,
      subject: Subject | undefined,
      alias: string | undefined,
      _comma,
      list: NamedArgument[],
    ): PartialCall => ({
      partial,
      subject,
      alias,
      arguments: list,
    }),
    PartialSubject: (_match, preposition: Subject["preposition"], value: Expression) => subjectOf(preposition, value),
    NoClause: () => undefined,
    PartialAlias: (_match, _as, name: Name) => name.value,
    PartialArgument: (_match, argument: NamedArgument) => argument,

    laxRenderName: (match) => match.read("laxExpression"),
    laxPartialCall: (_match, head: PartialCall, list: NamedArgument[]): PartialCall => ({
      ...head,
      arguments: list,
    }),
    laxPartialHead: (_match, partial: Expression, subject: Subject | undefined, alias: string | undefined) => ({
      partial,
      subject,
      alias,
    }),
    laxPartialSubject: (_match, _before, preposition: Subject["preposition"], _after, value: Expression) =>
      subjectOf(preposition, value),
    laxPartialAlias: (_match, _before, _as, _after, alias: string) => alias,
  },
};

/** Ruby Liquid takes a literal nil or false for no subject at all. */
function subjectOf(preposition: Subject["preposition"], value: Expression): Subject | undefined {
  return value.kind === "literal" && (value.value === null || value.value === false)
    ? undefined
    : { preposition, value };
}

/** The variable that holds the subject, unless the call names one: the last part of the partial's name. */
export function subjectName(partial: string): string {
  if (!partial.includes("/")) return partial;
  let end = partial.length;
  while (partial[end - 1] === "/") end--;
  return partial.slice(partial.lastIndexOf("/", end - 1) + 1, end);
}

export function partialScope(
  { partial, subject, alias, arguments: list }: PartialCall,
  isIsolated: boolean,
): ScopeEffect {
  const variables = list.map(({ name }) => name.value);
  if (subject && partial.kind === "literal") variables.push(alias ?? subjectName(String(partial.value)));
  if (subject?.preposition === "for" && isIsolated) variables.push("forloop");
  return { partial: { name: partial, isIsolated, variables } };
}

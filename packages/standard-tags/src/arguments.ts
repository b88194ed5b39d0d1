import type { Expression, NamedArgument } from "@decant/core";

/** The value of the argument. If it is given twice, the last one counts. */
export function argumentValue(list: readonly NamedArgument[], name: string): Expression | undefined {
  return list.findLast((argument) => argument.name.value === name)?.value;
}

/** Each name with its last value, in the order in which the names first appear. */
export function argumentEntries(list: readonly NamedArgument[]): [string, Expression][] {
  return [...new Map(list.map(({ name, value }) => [name.value, value]))];
}

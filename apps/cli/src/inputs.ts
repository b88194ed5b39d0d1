// The files that this run of the command has read, so that it writes over none of them.
import { statSync } from "node:fs";

const inputs = new Set<string>();

export function noteInput(file: string): void {
  inputs.add(file);
}

/** The input that is this file, under whatever name or link. */
export function inputAt(file: string): string | undefined {
  const target = identity(file);
  return target === undefined ? undefined : [...inputs].find((input) => identity(input) === target);
}

function identity(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

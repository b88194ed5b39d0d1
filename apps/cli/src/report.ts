export const EXIT = { success: 0, fault: 1, wrongCall: 2 } as const;

/** The command line is wrong, as opposed to the templates or data that it names. */
export class UsageError extends Error {}

export function warn(problem: { readonly message: string }): void {
  console.error(`warning: ${problem.message}`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

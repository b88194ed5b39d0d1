import { readFileSync } from "node:fs";

/** The version of the CLI, which all of Decant's packages share. */
export const VERSION: string = JSON.parse(readFileSync(new URL(import.meta.resolve("#manifest")), "utf8")).version;

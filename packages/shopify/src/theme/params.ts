// A request's parameters may have any shape, whatever the route expects.
import { isHash } from "@decant/core/values";

export type Params = Readonly<Record<string, unknown>>;

/** A list or a hash gives no text. */
export function textOf(given: unknown): string {
  return given === undefined || given === null || Array.isArray(given) || isHash(given) ? "" : String(given);
}

/** Anything but a hash gives an empty one. */
export function hashOf(given: unknown): Params {
  return isHash(given) ? (given as Params) : {};
}

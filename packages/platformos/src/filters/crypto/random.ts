import { defineFilter, type FilterDefinition } from "@decant/core";
import { toInteger } from "@decant/core/values";
import { type Bytes, hex } from "../encoding/bytes.js";
import { invalid, isNil } from "../operands.js";

/** The most that `getRandomValues` gives in one call. */
const CHUNK = 65_536;

export function randomBytes(length: number): Bytes {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at += CHUNK) crypto.getRandomValues(bytes.subarray(at, at + CHUNK));
  return bytes;
}

const randomString = defineFilter({
  name: "random_string",
  description: "So many random hexadecimal digits, or 12 for nil, from a secure source.",
  example: ["{{ 9 | random_string | size }}", "9"],
  input: "any",
  returns: "string",
  apply(input, context) {
    const length = isNil(input) ? 12 : Number(toInteger(input, context));
    if (length < 0) throw invalid("The length cannot be negative");
    context.reserve(length);
    context.work(64 * length);
    return hex(randomBytes(Math.ceil(length / 2))).slice(0, length);
  },
});

const uuid = defineFilter({
  name: "uuid",
  description: "A random UUID of version 4. The input does not count.",
  example: ["{{ '' | uuid | size }}", "36"],
  input: "any",
  returns: "string",
  apply() {
    // Browsers have `randomUUID` only on secure pages.
    const bytes = randomBytes(16).map((byte, at) =>
      at === 6 ? (byte & 0x0f) | 0x40 : at === 8 ? (byte & 0x3f) | 0x80 : byte,
    );
    return hex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  },
});

export const RANDOM: readonly FilterDefinition[] = [randomString, uuid];

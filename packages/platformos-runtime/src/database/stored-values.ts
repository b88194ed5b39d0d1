// Liquid's values as the database keeps them. Whole floats, big integers and the order of keys survive.
import { Drop, Float, parseJson } from "@decant/core";
import { epochMilliseconds, type Hash, hashFrom, hashKeys, isHash, isTime, plainValue } from "@decant/core/values";
import { DataError } from "./data-error.js";

export type Data = Record<string, unknown>;

const DEEPEST = 100;

/** A copy that shares nothing with the value, and holds only what JSON can. */
export function toData(input: unknown, depth = 0): unknown {
  if (depth > DEEPEST) throw new DataError("The value nests too deep for JSON, or holds itself");
  const value = plainValue(input) ?? null;
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "function" || typeof value === "symbol") return null;
  if (typeof value !== "object" || value === null || value instanceof Float) return value;
  if (isTime(value)) return new Date(epochMilliseconds(value)).toJSON();
  if (Array.isArray(value)) return value.map((item) => toData(item, depth + 1));
  if (!isHash(value)) return value instanceof Drop ? value.toString() : null;
  return hashFrom(entriesOf(value).map(([key, item]) => [key, toData(item, depth + 1)]));
}

export function writeJson(value: unknown): string {
  return spell(toData(value));
}

export function readHash(json: string): Data {
  return parseJson(json) as Data;
}

/** Text as it is, and any other value as JSON. */
export function asText(value: unknown): string {
  return typeof value === "string" ? value : writeJson(value);
}

export function entriesOf(hash: Hash): [string, unknown][] {
  return hashKeys(hash).map((key) => [
    String(key),
    hash instanceof Map ? hash.get(key) : (hash as Data)[key as string],
  ]);
}

export function ownValue(hash: Readonly<Data>, key: string): unknown {
  return Object.hasOwn(hash, key) ? hash[key] : undefined;
}

function spell(data: unknown): string {
  if (typeof data === "bigint" || data instanceof Float) return data.toString();
  if (Array.isArray(data)) return `[${data.map(spell).join(",")}]`;
  if (!isHash(data)) return JSON.stringify(data);
  const members = entriesOf(data).map(([key, item]) => `${JSON.stringify(key)}:${spell(item)}`);
  return `{${members.join(",")}}`;
}

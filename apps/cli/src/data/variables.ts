import { existsSync } from "node:fs";
import { basename, extname } from "node:path";
import { LiquidError, parseJson } from "@decant/core";
import { type Hash, hashFrom, hashKeys, isHash, isNumeric } from "@decant/core/values";
import { displayName, type ReadFlags, readText, STDIN } from "../files.js";
import { UsageError } from "../report.js";
import type { DecimalMark } from "./cells.js";

export interface DataFlags extends ReadFlags {
  readonly data?: readonly string[];
  readonly set?: readonly string[];
  readonly decimal?: DecimalMark;
}

/** The files in order, and then the single values. Hashes merge at every depth, and anything else replaces. */
export async function readVariables(flags: DataFlags): Promise<Hash> {
  let variables: unknown = {};
  for (const argument of flags.data ?? []) variables = merge(variables, await fromFile(argument, flags));
  for (const argument of flags.set ?? []) variables = merge(variables, fromSetting(argument));
  return variables as Hash;
}

async function fromFile(argument: string, flags: DataFlags): Promise<Hash> {
  const [, name, file = argument] = (!existsSync(argument) && /^([\w-]+)=(.+)$/s.exec(argument)) || [];
  const value = await parseData(await readText(file, flags), file, flags);
  if (name !== undefined) return hashFrom([[name, value]]);
  if (isHash(value)) return value;
  if (value === null) return {};
  // A table or a list has no names of its own, so it takes the file's.
  const stem = basename(file, extname(file));
  if (file !== STDIN && /^[a-zA-Z_][\w-]*$/.test(stem)) return hashFrom([[stem, value]]);
  throw new UsageError(`${displayName(file)} holds no named variables. Give it a name: --data name=${file}`);
}

async function parseData(text: string, file: string, flags: DataFlags): Promise<unknown> {
  const name = displayName(file);
  const extension = extname(file).toLowerCase() || (/^\s*[{[]/.test(text) ? ".json" : ".yaml");
  switch (extension) {
    case ".json":
      return parseJson(text, name);
    case ".yaml":
    case ".yml":
      return (await import("./yaml.js")).parseYaml(text, name);
    case ".toml":
      return (await import("./toml.js")).parseToml(text, name);
    case ".csv":
    case ".tsv":
      return (await import("./csv.js")).parseCsv(text, name, flags.decimal);
    default:
      throw new UsageError(
        `Cannot tell the format of ${name}. Data files end in .json, .yaml, .yml, .toml, .csv or .tsv.`,
      );
  }
}

function fromSetting(argument: string): unknown {
  const [, key, text = ""] = /^([^=]+)=(.*)$/s.exec(argument) ?? [];
  if (key === undefined) throw new UsageError(`--set takes key=value, but got '${argument}'`);
  return key.split(".").reduceRight<unknown>((value, name) => hashFrom([[name, value]]), settingValue(text));
}

/** JSON if it is JSON, except for a number that would not print as it was typed. Otherwise text. */
function settingValue(text: string): unknown {
  try {
    const value = parseJson(text);
    return isNumeric(value) && String(value) !== text ? text : value;
  } catch (error) {
    if (error instanceof LiquidError) return text;
    throw error;
  }
}

function merge(base: unknown, addition: unknown): unknown {
  if (!isHash(base) || !isHash(addition)) return addition;
  const merged = new Map(entries(base));
  for (const [key, value] of entries(addition)) merged.set(key, merge(merged.get(key), value));
  return hashFrom([...merged]);
}

function entries(hash: Hash): [string, unknown][] {
  return hash instanceof Map
    ? [...hash]
    : (hashKeys(hash) as string[]).map((key) => [key, (hash as Record<string, unknown>)[key]]);
}

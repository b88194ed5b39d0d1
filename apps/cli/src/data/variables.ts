import { existsSync } from "node:fs";
import { basename, extname } from "node:path";
import { parseJson } from "@decant/core";
import { type Hash, hashFrom, isHash } from "@decant/core/values";
import { displayName, type ReadFlags, readText, STDIN } from "../files.js";
import { UsageError } from "../report.js";
import type { CsvFlags } from "./csv.js";
import { type Entries, merge } from "./merge.js";
import { explainPasting } from "./pasted.js";
import { withSetting } from "./setting.js";

export interface DataFlags extends ReadFlags, CsvFlags {
  readonly data?: readonly string[];
  readonly set?: readonly string[];
}

/** The files in order, and then the single values. */
export async function readVariables(flags: DataFlags): Promise<Entries> {
  let variables: Entries = new Map();
  for (const argument of flags.data ?? []) variables = merge(variables, await fromFile(argument, flags));
  return (flags.set ?? []).reduce(withSetting, variables);
}

async function fromFile(argument: string, flags: DataFlags): Promise<Hash> {
  const [, name, file = argument] = (!existsSync(argument) && /^([\w-]+)=(.+)$/s.exec(argument)) || [];
  const text = await readText(file, flags);
  const value = await parseData(text, file, flags).catch((error: unknown) => {
    throw explainPasting(error, text);
  });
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
      return (await import("./csv.js")).parseCsv(text, name, flags);
    default:
      throw new UsageError(
        `Cannot tell the format of ${name}. Data files end in .json, .yaml, .yml, .toml, .csv or .tsv.`,
      );
  }
}

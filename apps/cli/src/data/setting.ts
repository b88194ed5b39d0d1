import { LiquidError, parseJson } from "@decant/core";
import { isHash, isNumeric } from "@decant/core/values";
import { UsageError } from "../report.js";
import { type Entries, entriesOf, merge } from "./merge.js";

const SETTING = /^([^=.[\]]+(?:\.[^=.[\]]+|\[-?\d+\])*)=(.*)$/s;

/** The variables with one `--set key=value` applied. What lies on the way to the key is copied, and never replaced. */
export function withSetting(variables: Entries, argument: string): Entries {
  const [, path, text = ""] = SETTING.exec(argument) ?? [];
  if (path === undefined)
    throw new UsageError(`--set takes key=value, with a key such as user.name or items[0], but got '${argument}'`);
  const steps = path.split(/(?=[.[])/);
  const value = settingValue(text);

  function set(container: unknown, depth: number): unknown {
    const step = steps[depth];
    if (step === undefined) return isHash(container) && isHash(value) ? merge(container, value) : value;
    const key = step.replace(/[.[\]]/g, "");
    const refusal = (what: string): UsageError =>
      new UsageError(`Cannot set ${path}: ${steps.slice(0, depth).join("")} is ${what}`);
    const target = container ?? (step.startsWith("[") ? [] : {});
    if (isHash(target)) {
      const entries = entriesOf(target);
      return entries.set(key, set(entries.get(key), depth + 1));
    }
    if (!Array.isArray(target)) throw refusal("neither a hash nor a list");
    const index = /^-?\d+$/.test(key) ? Number(key) + (key.startsWith("-") ? target.length : 0) : -1;
    if (index < 0 || index > target.length) throw refusal(`a list of length ${target.length}`);
    return target.toSpliced(index, 1, set(target[index], depth + 1));
  }

  return set(variables, 0) as Entries;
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

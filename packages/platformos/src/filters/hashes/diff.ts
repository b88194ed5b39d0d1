// Differences in the form and order of Ruby's Hashdiff.
import { type Context, defineFilter } from "@decant/core";
import {
  after,
  compareText,
  equals,
  isNumeric,
  magnitude,
  plainValue,
  stripEnd,
  stripStart,
} from "@decant/core/values";
import { hashOf, optionsParameter, typeName } from "../operands.js";
import { isSettledHash, type Settings, type SettledHash, settingsOf, snapshot } from "../snapshot.js";

export const hashDiff = defineFilter({
  name: "hash_diff",
  description: "What was removed (`-`), changed (`~`) and added (`+`) from one hash to another, with the path of each.",
  example: [
    `{% assign old = '{"a": {"b": 1}}' | parse_json %}{% assign new = '{"a": {"b": 2}}' | parse_json %}{{ old | hash_diff: new | json }}`,
    '[["~","a.b",1,2]]',
  ],
  input: "any",
  parameters: [
    { name: "other", type: "any" },
    optionsParameter({
      similarity: "number",
      strict: "boolean",
      indifferent: "boolean",
      strip: "boolean",
      case_insensitive: "boolean",
      numeric_tolerance: "number",
      delimiter: "string",
      ignore_keys: "list",
      array_path: "boolean",
      use_lcs: "boolean",
    }),
  ],
  returns: "list",
  apply: (hash, other, options, context) =>
    after(snapshot([hashOf(hash), hashOf(other)], context), (pair) =>
      after(settingsOf(options, context), (settings) => {
        const [old, fresh] = pair as unknown[];
        const delimiter = settings.text("delimiter", ".");
        return new Comparison(settings, context).changes(old, fresh, []).map(({ sign, path, values }) => {
          context.retain(path.reduce<number>((size, step) => size + String(step).length + delimiter.length, 64));
          return [sign, settings.flag("array_path") ? path : spelled(path, delimiter), ...values];
        });
      }),
    ),
});

type Path = readonly (string | number)[];

interface Change {
  readonly sign: "-" | "~" | "+";
  readonly path: Path;
  readonly values: readonly unknown[];
}

function spelled(path: Path, delimiter: string): string {
  return path.reduce<string>(
    (text, step) => (typeof step === "number" ? `${text}[${step}]` : text ? text + delimiter + step : step),
    "",
  );
}

function change(sign: Change["sign"], path: Path, ...values: unknown[]): Change {
  return { sign, path, values };
}

class Comparison {
  readonly #ignored: ReadonlySet<unknown>;
  readonly #similarity: number;
  readonly #tolerance: number | undefined;

  constructor(
    readonly settings: Settings,
    readonly context: Context,
  ) {
    this.#ignored = new Set([settings.entries.get("ignore_keys")].flat().map(plainValue));
    this.#similarity = settings.number("similarity", 0.8);
    this.#tolerance = settings.entries.has("numeric_tolerance") ? settings.number("numeric_tolerance", 0) : undefined;
  }

  changes(old: unknown, fresh: unknown, path: Path): Change[] {
    this.context.work(300);
    if (isSettledHash(old) && isSettledHash(fresh)) return this.#inHashes(old, fresh, path);
    if (Array.isArray(old) && Array.isArray(fresh))
      return this.settings.flag("use_lcs", true) ? this.#byLikeness(old, fresh, path) : this.#byPlace(old, fresh, path);
    const isComparable =
      typeName(old) === typeName(fresh) || (!this.settings.flag("strict", true) && isNumeric(old) && isNumeric(fresh));
    return isComparable && this.#isSame(old, fresh) ? [] : [change("~", path, old, fresh)];
  }

  #inHashes(old: SettledHash, fresh: SettledHash, path: Path): Change[] {
    const keysOf = (hash: SettledHash): string[] =>
      Object.keys(hash)
        .filter((key) => !this.#ignored.has(key))
        .sort(compareText);
    const [oldKeys, freshKeys] = [keysOf(old), keysOf(fresh)];
    this.context.work(300 * (oldKeys.length + freshKeys.length));
    const kept = oldKeys.filter((key) => Object.hasOwn(fresh, key));
    return [
      ...oldKeys.filter((key) => !Object.hasOwn(fresh, key)).map((key) => change("-", [...path, key], old[key])),
      ...kept.flatMap((key) => this.changes(old[key], fresh[key], [...path, key])),
      ...freshKeys.filter((key) => !Object.hasOwn(old, key)).map((key) => change("+", [...path, key], fresh[key])),
    ];
  }

  /** Pairs items that are alike, and reports the others as removed or added, at the index that each has by then. */
  #byLikeness(old: unknown[], fresh: unknown[], path: Path): Change[] {
    const pairs = this.#longestPairing(old, fresh);
    const changes = pairs.flatMap(([from, to]) => this.changes(old[from], fresh[to], [...path, from]));
    let [oldStart, freshStart] = [0, 0];
    for (const [oldEnd, freshEnd] of [...pairs, [old.length, fresh.length] as const]) {
      for (let at = oldEnd - 1; at >= oldStart; at--)
        changes.push(change("-", [...path, freshStart + at - oldStart], old[at]));
      for (let at = freshStart; at < freshEnd; at++) changes.push(change("+", [...path, at], fresh[at]));
      [oldStart, freshStart] = [oldEnd + 1, freshEnd + 1];
    }
    return changes;
  }

  #longestPairing(old: unknown[], fresh: unknown[]): (readonly [number, number])[] {
    const width = old.length + 1;
    this.context.allocate(5 * width * (fresh.length + 1));
    const lengths = new Uint32Array(width * (fresh.length + 1));
    const isPaired = new Uint8Array(lengths.length);
    const length = (x: number, y: number): number => lengths[y * width + x] as number;
    for (let y = 1; y <= fresh.length; y++) {
      for (let x = 1; x <= old.length; x++) {
        const isAlike = this.#isAlike(old[x - 1], fresh[y - 1]);
        isPaired[y * width + x] = Number(isAlike);
        lengths[y * width + x] = isAlike ? length(x - 1, y - 1) + 1 : Math.max(length(x - 1, y), length(x, y - 1));
      }
    }
    const pairs: (readonly [number, number])[] = [];
    for (let [x, y] = [old.length, fresh.length]; length(x, y) > 0; ) {
      if (isPaired[y * width + x]) pairs.push([--x, --y]);
      else if (length(x, y - 1) > length(x - 1, y)) y--;
      else x--;
    }
    return pairs.reverse();
  }

  /** Walks both arrays side by side. At a difference it looks ahead for a match, as far as their lengths differ. */
  #byPlace(old: unknown[], fresh: unknown[], path: Path): Change[] {
    const [changed, added, removed]: [Change[][], Change[], Change[]] = [[], [], []];
    const isMatch = (x: number, y: number): boolean => this.changes(old[x], fresh[y], path).length === 0;
    let [x, y] = [0, 0];
    for (; x < old.length && y < fresh.length; x++, y++) {
      const differences = this.changes(old[x], fresh[y], [...path, x]);
      if (differences.length === 0) continue;
      const surplus = fresh.length - y - (old.length - x);
      let skip = 1;
      while (skip <= Math.abs(surplus) && !(surplus > 0 ? isMatch(x, y + skip) : isMatch(x + skip, y))) skip++;
      if (skip > Math.abs(surplus)) changed.push(differences);
      else if (surplus > 0) for (; skip > 0; skip--, y++) added.push(change("+", [...path, y], fresh[y]));
      else for (; skip > 0; skip--, x++) removed.push(change("-", [...path, x], old[x]));
    }
    for (; x < old.length; x++) removed.push(change("-", [...path, x], old[x]));
    for (; y < fresh.length; y++) added.push(change("+", [...path, y], fresh[y]));
    return [...changed.flat(), ...added, ...removed.reverse()];
  }

  #isAlike(old: unknown, fresh: unknown): boolean {
    if (![old, fresh].some((value) => Array.isArray(value) || isSettledHash(value))) return this.#isSame(old, fresh);
    const total = this.#leafCount([old, fresh]);
    if (total === 0) return true;
    const differing = this.#leafCount(this.changes(old, fresh, []).map(({ values }) => values));
    return 1 - differing / total >= this.#similarity;
  }

  #leafCount(value: unknown): number {
    this.context.work(100);
    if (!Array.isArray(value) && !isSettledHash(value)) return value === null || value === false ? 0 : 1;
    return Object.values(value).reduce<number>((count, inner) => count + this.#leafCount(inner), 0);
  }

  #isSame(old: unknown, fresh: unknown): boolean {
    this.context.work(100);
    if (this.#tolerance !== undefined && isNumeric(old) && isNumeric(fresh))
      return Math.abs(Number(magnitude(old)) - Number(magnitude(fresh))) <= this.#tolerance;
    return equals(this.#normalized(old), this.#normalized(fresh), this.context) as boolean;
  }

  #normalized(input: unknown): unknown {
    const value = plainValue(input);
    if (typeof value !== "string") return value;
    this.context.work(value.length);
    const text = this.settings.flag("strip") ? stripEnd(stripStart(value)) : value;
    return this.settings.flag("case_insensitive") ? text.toLowerCase() : text;
  }
}

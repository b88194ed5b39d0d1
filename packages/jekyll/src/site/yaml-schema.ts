// YAML as Ruby reads it, which is near to version 1.1: `yes`, dates, `1,000` and `0755`.

import { float, hashFrom, integer } from "@decant/core/values";
import * as yaml from "js-yaml";
import type { Settings } from "../values/settings.js";

const TIME = /^(-?\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d)(\.\d*)?\s*(?:(Z)|([-+])(\d\d?):?(\d\d)?)?$/;

/** Readers of plain scalars, by the pattern that each must match. A date without a time stays text. */
const SCALARS: readonly (readonly [RegExp, (text: string, match: RegExpExecArray) => unknown])[] = [
  [/^(?:|~|null)$/i, () => null],
  [/^(?:yes|true|on)$/i, () => true],
  [/^(?:no|false|off)$/i, () => false],
  [TIME, readTime],
  [/^\d{4}-(?:1[012]|0?\d)-(?:[012]?\d|3[01])$/, (text) => text.replace(/\b\d\b/g, "0$&")],
  [/^[-+]?\.inf$/i, (text) => (text.startsWith("-") ? -Infinity : Infinity)],
  [/^\.nan$/i, () => Number.NaN],
  [/^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(?:\.[\d_]*)?$/, readClock],
  [/^[-+]?(?=\.?\d)(?:\d[\d_,]*)?\.\d*(?:[eE][-+]\d+)?$/, (text) => float(Number(text.replace(/[,_]/g, "")))],
  [/^([-+]?)(0b[01][01_,]*|0x[\da-fA-F][\da-fA-F_,]*|0[0-7_,]*|[1-9](?:[,_]?\d)*)$/, readInteger],
];

function readTime(text: string, [, ...parts]: RegExpExecArray): unknown {
  const [year = 0, month = 0, day = 0, hour, minute, second, fraction] = parts.map((part) => Number(part) || 0);
  const [isUtc, sign, hours = 0, minutes = 0] = parts.slice(7);
  if (month < 1 || month > 12 || day < 1 || day > 31) return text;
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const instant = Date.UTC(year, month - 1, day, hour, minute, second, (fraction ?? 0) * 1000) - offset * 60_000;
  // A time without a zone is UTC, and is shown in the site's zone. Any other keeps its offset.
  if (!isUtc && !sign) return new Date(instant);
  return new OffsetTime(instant, offset, isUtc ? "UTC" : null);
}

/** As much of a luxon DateTime as the engine reads. */
class OffsetTime {
  readonly isLuxonDateTime = true;

  constructor(
    readonly instant: number,
    readonly offset: number,
    readonly zoneName: string | null,
  ) {}

  toMillis(): number {
    return this.instant;
  }
}

/** Ruby takes `1:30` for an hour and a half, in seconds. */
function readClock(text: string): unknown {
  const parts = text.replaceAll("_", "").split(":");
  const seconds = parts.reduce((sum, part, index) => sum + Number(part) * 60 ** (2 - index), 0);
  return text.includes(".") ? float(seconds) : seconds;
}

function readInteger(_text: string, [, sign, digits = ""]: RegExpExecArray): unknown {
  const size = BigInt(digits.replace(/[,_]/g, "").replace(/^0(?=\d)/, "0o"));
  return integer(sign === "-" ? -size : size);
}

function readScalar(text: string): unknown {
  for (const [pattern, read] of text.length > 100 ? [] : SCALARS) {
    const match = pattern.exec(text);
    if (match) return read(text, match);
  }
  return yaml.NOT_RESOLVED;
}

const identify = (): boolean => false;
const STANDARD = "tag:yaml.org,2002:";

export const SCHEMA = yaml.FAILSAFE_SCHEMA.withTags(
  yaml.mergeTag,
  ["null", "bool", "int", "float", "timestamp"].map((type, index) =>
    yaml.defineScalarTag(STANDARD + type, { implicit: index === 0, resolve: readScalar, identify }),
  ),
  // Importers write text that is not ASCII in this way.
  ["!binary", `${STANDARD}binary`].map((name) =>
    yaml.defineScalarTag(name, { resolve: (text) => Buffer.from(text, "base64").toString(), identify }),
  ),
  // Ruby passes over a tag that it does not know, as in `title: !important news`.
  yaml.defineScalarTag("!", { matchByTagPrefix: true, resolve: (text) => text, identify }),
  // A hash is an object, unless it has a key that is not text.
  yaml.defineMappingTag<Map<unknown, unknown>, unknown>(`${STANDARD}map`, {
    create: () => new Map(),
    addPair: (pairs, key, value) => (pairs.set(key, value) && "") as string,
    has: (pairs, key) => pairs.has(key),
    finalize: (pairs) =>
      [...pairs.keys()].every((key) => typeof key === "string") ? hashFrom([...pairs] as [string, unknown][]) : pairs,
    keys: (hash) => (hash instanceof Map ? hash.keys() : Object.keys(hash as Settings)),
    get: (hash, key) => (hash instanceof Map ? hash.get(key) : (hash as Settings)[key as string]),
    identify,
  }),
);

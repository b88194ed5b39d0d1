import type { Context } from "@decant/core";
import { isNumeric, magnitude, memoize, plainValue } from "@decant/core/values";
import { FixedOffsetZone, IANAZone, SystemZone, type Zone } from "luxon";
import { invalid, quoted, wrongType } from "../operands.js";
import { ZONE_NAMES } from "./zone-names.data.js";

const AREAS = ["Europe", "America", "Asia", "Africa", "Australia", "Pacific", "Atlantic", "America/Argentina"];

/** Rails knows a zone by its IANA name, by its city alone, or by a name of its own. */
const zoneNamed = memoize((name): Zone | undefined => {
  if (name === "UTC") return FixedOffsetZone.utcInstance;
  const known = ZONE_NAMES.find(([, ...names]) => names.includes(name))?.[0];
  const candidates = known ? [known] : [name, ...AREAS.map((area) => `${area}/${name.replaceAll(" ", "_")}`)];
  const found = candidates.find((candidate) => IANAZone.isValidZone(candidate));
  return found === undefined ? undefined : IANAZone.create(found);
});

/** A name or an offset. A number is hours up to 13, and seconds above that. Nil and empty text give the render's zone. */
export function zoneOf(input: unknown, context: Context): Zone {
  const value = (plainValue(input) ?? "") === "" ? context.timeZone : plainValue(input);
  if (value === undefined) return SystemZone.instance;
  if (isNumeric(value)) {
    const offset = Number(magnitude(value));
    if (!(Math.abs(offset) < 86_400)) throw invalid(`No time zone has the offset ${offset}`);
    return FixedOffsetZone.instance(Math.round(Math.abs(offset) <= 13 ? offset * 60 : offset / 60));
  }
  if (typeof value !== "string") throw wrongType("a time zone", value);
  const zone = /^[+-]\d\d:\d\d$/.test(value)
    ? FixedOffsetZone.parseSpecifier(`UTC${value}`)
    : value.length < 64 && zoneNamed(value);
  if (zone) return zone;
  context.work(1_000_000);
  throw invalid(`Unknown time zone ${quoted(value)}`);
}

/** For `context.globals.time_zones`: every IANA zone, as it is now, from west to east. */
export function timeZones(): { all: object[]; us_zones: object[] } {
  const all = ["UTC", ...Intl.supportedValuesOf("timeZone")]
    .map(describe)
    .sort((left, right) => left.utc_offset - right.utc_offset);
  const american = new Set(["Honolulu", "Juneau", "Los Angeles", "Phoenix", "Denver", "Chicago", "New York"]);
  return { all, us_zones: all.filter((zone) => american.has(zone.friendly_name_without_region)) };
}

interface Zone {
  readonly name: string;
  readonly formatted_name: string;
  readonly formatted_offset: string;
  readonly utc_offset: number;
  readonly abbreviation: string;
  readonly friendly_name_with_region: string;
  readonly friendly_name_without_region: string;
}

function describe(timeZone: string): Zone {
  const spell = (timeZoneName: "longOffset" | "short"): string =>
    new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName }).format().split(", ")[1] ?? "";
  const offset = spell("longOffset").slice(3) || "+00:00";
  const parts = timeZone.replaceAll("_", " ").split("/");
  return {
    name: timeZone,
    formatted_name: `(GMT${offset}) ${timeZone}`,
    formatted_offset: offset,
    utc_offset: Number(`${offset[0]}1`) * (Number(offset.slice(1, 3)) * 3600 + Number(offset.slice(4)) * 60),
    abbreviation: spell("short"),
    friendly_name_with_region: parts.join(" - "),
    friendly_name_without_region: parts.at(-1) as string,
  };
}

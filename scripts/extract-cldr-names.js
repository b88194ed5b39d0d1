// Writes the names of the units and quarters that Intl lacks, from the npm packages cldr-units-full and
// cldr-dates-full, which are too large to depend on: `node scripts/extract-cldr-names.js path/to/node_modules`
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LANGUAGES = "cs da de el en es fi fr hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh".split(" ");
const UNITS = `ampere bar calorie carat century centiliter cubic-centimeter cubic-foot cubic-meter cup decade deciliter
  decimeter gigahertz gigawatt hectoliter hectopascal hertz horsepower joule kelvin kilocalorie kilohertz kilojoule
  kilowatt kilowatt-hour knot lux megahertz megapixel megawatt microgram micrometer milliampere millibar milligram
  nanometer nautical-mile newton ohm pascal pint pixel quart radian square-centimeter square-foot square-inch
  square-kilometer square-meter square-mile tablespoon teaspoon ton tonne volt watt`.split(/\s+/);

const folder = process.argv[2];
const read = (...path) => JSON.parse(readFileSync(join(folder, ...path), "utf8"));

/** Leaves out the plural forms that equal `other`. */
function patternsOf(entry) {
  const other = entry["unitPattern-count-other"];
  const forms = Object.entries(entry).flatMap(([key, text]) =>
    key.startsWith("unitPattern-count-") && text !== other ? [[key.split("-").at(-1), text]] : [],
  );
  return { ...Object.fromEntries(forms), other, per: entry.perUnitPattern };
}

function unitsOf(language) {
  const { units } = read("cldr-units-full", "main", language, "units.json").main[language];
  const namesOf = (id) => {
    const key = Object.keys(units.long).find((each) => each.slice(each.indexOf("-") + 1) === id);
    const [long, short, narrow] = ["long", "short", "narrow"].map((length) => patternsOf(units[length][key]));
    return { long, short, narrow: JSON.stringify(narrow) === JSON.stringify(short) ? undefined : narrow };
  };
  return Object.fromEntries(UNITS.map((id) => [id, namesOf(id)]));
}

/** By the letters of a date pattern. */
function quartersOf(language) {
  const { dates } = read("cldr-dates-full", "main", language, "ca-gregorian.json").main[language];
  const fields = Object.entries({ Q: "format", q: "stand-alone" }).flatMap(([letter, use]) =>
    ["abbreviated", "wide", "narrow"].map((width, index) => [
      letter.repeat(index + 3),
      Object.values(dates.calendars.gregorian.quarters[use][width]),
    ]),
  );
  return Object.fromEntries(fields);
}

for (const [name, tableOf] of Object.entries({ unit: unitsOf, quarter: quartersOf })) {
  const rows = LANGUAGES.map((language) => `  ${language}: ${JSON.stringify(JSON.stringify(tableOf(language)))},`);
  writeFileSync(
    new URL(`../packages/extra-filters/src/formatting/${name}-names.data.ts`, import.meta.url),
    `// Written by scripts/extract-cldr-names.js from the Unicode CLDR ${read("cldr-units-full", "package.json").cldrVersion}.
// Copyright © Unicode, Inc., under the Unicode License v3: https://www.unicode.org/license.txt

/** JSON by language, so that only a language in use is parsed. */
export const NAMES: Readonly<Record<string, string>> = {\n${rows.join("\n")}\n};\n`,
  );
}

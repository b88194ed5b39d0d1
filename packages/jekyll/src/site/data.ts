import { createRequire } from "node:module";
import { extname, join, parse } from "node:path";
import { parseJson } from "@decant/core";
import { compareText, hashFrom, parseNumber } from "@decant/core/values";
import type * as Csv from "csv-parse/sync";
import { listIn, type Settings, sectionIn } from "../values/settings.js";
import type { Entry } from "./files.js";
import { faultAt } from "./line-fault.js";
import type { Site } from "./site.js";
import { doubtAbout } from "./table-doubts.js";
import { type Origin, parseYaml } from "./yaml.js";

/** Jekyll reads the files in this order and then the folders, which shows in a loop over `site.data`. */
const EXTENSIONS = [".yaml", ".yml", ".json", ".csv", ".tsv"];

export function readData(folder: string, site: Site): Settings {
  const rank = ({ name, isFolder }: Entry): number =>
    isFolder ? EXTENSIONS.length : EXTENSIONS.indexOf(extname(name).toLowerCase());
  const entries = site.files
    .list(folder, (name) => !name.startsWith("."))
    .filter((entry) => rank(entry) >= 0)
    .sort((left, right) => rank(left) - rank(right) || compareText(left.name, right.name));
  return hashFrom(
    entries.map(({ name, isFolder }) => [
      keyOf(isFolder ? name : parse(name).name),
      isFolder ? readData(join(folder, name), site) : readFile(join(folder, name), site),
    ]),
  );
}

function keyOf(name: string): string {
  return name
    .replace(/[^\w\s-]+/g, "")
    .trim()
    .replace(/\s+/g, "_");
}

function readFile(path: string, site: Site): unknown {
  const file = site.files.read(path);
  const type = extname(path).slice(1).toLowerCase();
  if (type === "csv" || type === "tsv")
    return readTable(file, type === "csv" ? "," : "\t", sectionIn(site.config, `${type}_reader`), site);
  try {
    if (type === "json") return parseJson(file.text, file.name);
  } catch {
    // Jekyll reads JSON as YAML, which allows comments and a comma at the end.
  }
  return parseYaml(file.text, file);
}

/** Cells are text, and an empty one without quotes is nil. */
function readTable(file: Origin, delimiter: string, settings: Settings, site: Site): unknown[] {
  const csv = createRequire(import.meta.url)("csv-parse/sync") as typeof Csv;
  const converters = listIn(settings, "csv_converters");
  const converts = (cell: string): boolean =>
    /^[-+]?\d+$/.test(cell)
      ? converters.some((name) => ["integer", "numeric", "all"].includes(name as string))
      : /^[-+]?\d+\.\d+$/.test(cell) && converters.some((name) => ["float", "numeric", "all"].includes(name as string));
  const firstLines = [1];
  let rows: unknown[][];
  try {
    rows = csv.parse(file.text, {
      delimiter,
      relax_column_count: true,
      on_record(cells, { lines }) {
        firstLines.push(lines + 1);
        return cells;
      },
      cast: (cell, { quoting }) => (cell === "" && !quoting ? null : converts(cell) ? parseNumber(cell) : cell),
    });
  } catch (cause) {
    const { lines = 1, message } = cause as Csv.CsvError & { lines?: number };
    throw faultAt(file, lines, message, cause);
  }
  if (settings.headers === false) return rows;
  const doubt = doubtAbout(rows, delimiter);
  if (doubt) site.warn(faultAt(file, firstLines[doubt.row] ?? 1, doubt.reason));
  const [header = [], ...records] = rows;
  return records.map((cells) => hashFrom(header.map((name, index) => [String(name ?? ""), cells[index] ?? null])));
}

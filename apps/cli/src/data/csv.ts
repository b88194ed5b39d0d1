import { LiquidError } from "@decant/core";
import { hashFrom } from "@decant/core/values";
import { CsvError, parse } from "csv-parse/sync";
import { warn } from "../report.js";
import { type DecimalMark, doubtfulCell, readColumns } from "./cells.js";
import { offsetOf } from "./position.js";

interface Row {
  /** Without the empty cells at its end. */
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS = [",", ";", "\t", "|"];

/** A table as spreadsheets save it, as one hash for each row under the header. */
export function parseCsv(text: string, name: string, decimal: DecimalMark | undefined): unknown[] {
  const fault = (line: number, reason: string, hint?: string): LiquidError =>
    new LiquidError("invalid-data", reason, { hint, source: { text, name }, offset: offsetOf(text, line) });

  const declared = /^"?sep=(.)"?[,;\t]*\r?$/im.exec(text.slice(0, text.indexOf("\n")))?.[1];
  const delimiter = declared ?? (/\.tsv$/i.test(name) && text.includes("\t") ? "\t" : guessDelimiter(text, fault));
  let rows: Row[];
  try {
    rows = readRows(text, delimiter, declared ? 2 : 1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw fault(Number(error.lines), `Invalid CSV: ${error.message}`);
  }

  const headerIndex = findHeader(rows);
  const [header, ...records] = rows.slice(headerIndex);
  if (!header) return [];
  if (headerIndex > 0)
    warn({ message: `${name}: the header is taken to be line ${header.line}, and what is above it is skipped` });
  const names = header.cells.map((cell) => cell.trim());
  const repeated = names.find((column, index) => column !== "" && names.indexOf(column) !== index);
  if (repeated !== undefined) throw fault(header.line, `Two columns are called '${repeated}'`);
  for (const { cells, line } of records) {
    const stray = cells.findIndex((cell, index) => cell !== "" && !names[index]);
    if (stray === -1) continue;
    throw fault(
      line,
      `Column ${stray + 1} has a value here, but no name in the header on line ${header.line}`,
      `Name the column, or put quotes round a value that has '${delimiter}' in it.`,
    );
  }

  const table = names.map((_name, index) => records.map(({ cells }) => cells[index] ?? ""));
  for (const cells of table) {
    const doubt = doubtfulCell(cells);
    if (doubt) warn({ message: `${name}:${records[doubt.row]?.line}: '${cells[doubt.row]}' ${doubt.reason}` });
  }
  const last = records.at(-1);
  if (last && /^(?:grand )?(?:total|sum)\b/i.test(last.cells[0] ?? ""))
    warn({ message: `${name}:${last.line}: this looks like a row of totals, and is read as data` });
  const columns = readColumns(table, decimal, delimiter, (row, value) =>
    fault(
      (records[row] as Row).line,
      `'${value}' could have a decimal mark or a thousands separator`,
      "Say which with --decimal point or --decimal comma.",
    ),
  );
  return records.map((_record, row) =>
    hashFrom(names.flatMap((column, index) => (column === "" ? [] : [[column, columns[index]?.[row]] as const]))),
  );
}

function readRows(text: string, delimiter: string, firstLine: number, most?: number): Row[] {
  const rows: Row[] = [];
  parse(text, {
    delimiter,
    from_line: firstLine,
    to: most,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    record_delimiter: ["\r\n", "\n", "\r"],
    on_record(record: string[], { lines }) {
      const cells = record.slice(0, record.findLastIndex((cell) => cell.trim() !== "") + 1);
      if (cells.length > 0) rows.push({ cells, line: lines });
      return record;
    },
  });
  return rows;
}

/** The delimiter that gives a header of several columns, and rows that fit it best. */
function guessDelimiter(text: string, fault: (line: number, reason: string, hint: string) => LiquidError): string {
  const scores = DELIMITERS.map((delimiter) => ({ delimiter, score: fitness(text, delimiter) })).sort(
    (left, right) => right.score - left.score,
  );
  const [best, second] = scores as [(typeof scores)[0], (typeof scores)[0]];
  if (best.score > 0 && best.score === second.score) {
    throw fault(
      1,
      `The columns could be divided by ${JSON.stringify(best.delimiter)} or by ${JSON.stringify(second.delimiter)}`,
      "Say which in a first line such as sep=;",
    );
  }
  return best.delimiter;
}

function fitness(text: string, delimiter: string): number {
  let rows: Row[];
  try {
    rows = readRows(text, delimiter, 1, 200);
  } catch {
    // The file may be faulty under its true delimiter, and the error should then be about that one.
    return text.split("\n", 1)[0]?.includes(delimiter) ? 0.5 : 0;
  }
  const table = rows.slice(findHeader(rows));
  const width = table[0]?.cells.length ?? 0;
  if (width < 2 || table[0]?.cells.some((cell) => /^[\d.,]+$/.test(cell) && table.length < rows.length)) return 0;
  return table.filter(({ cells }) => cells.length <= width).length + 1 - 1 / width;
}

/** A title is a row with one value, or any narrower rows that an empty one sets apart, above a wider table. */
function findHeader(rows: readonly Row[]): number {
  const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;
  const top = rows.slice(0, 20);
  const width = Math.max(...top.map(filled));
  const widest = top.findIndex((row) => filled(row) === width);
  const isSetApart =
    widest > 0 && (top[widest] as Row).line > (top[widest - 1] as Row).line + 1 && widest < rows.length - 1;
  const first =
    isSetApart && top.slice(0, widest).every((row) => filled(row) < width / 2 + 0.5)
      ? widest
      : top.findIndex((row) => filled(row) > 1);
  // A header is made of names. Rows of numbers under one name are a single column with stray delimiters.
  return first > 0 && top[first]?.cells.every((cell) => !/^-?[\d.]+$/.test(cell)) ? first : 0;
}

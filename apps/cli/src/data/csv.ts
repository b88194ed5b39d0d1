import { LiquidError } from "@decant/core";
import { offsetOf } from "@decant/core/internal";
import { hashFrom } from "@decant/core/values";
import { CsvError } from "csv-parse/sync";
import { warn } from "../report.js";
import { type DecimalMark, doubtfulCell, readColumns } from "./cells.js";
import { guessDelimiter, readRows } from "./csv-rows.js";
import { findHeader, type Row } from "./header.js";

export interface CsvFlags {
  readonly decimal?: DecimalMark;
  readonly headerLine?: number;
}

/** A table as spreadsheets save it, as one hash for each row under the header. */
export function parseCsv(text: string, name: string, { decimal, headerLine }: CsvFlags): unknown[] {
  const fault = (line: number, reason: string, hint?: string): LiquidError =>
    new LiquidError("invalid-data", reason, { hint, source: { text, name }, offset: offsetOf(text, line) });

  const declared = /^"?sep=(.)"?[,;\t]*\r?$/im.exec(text.slice(0, text.indexOf("\n")))?.[1];
  const isTabbed = /\.tsv$/i.test(name) && text.includes("\t");
  const delimiter = declared ?? (isTabbed ? "\t" : guessDelimiter(text.slice(offsetOf(text, headerLine ?? 1)), fault));
  let rows: Row[];
  try {
    rows = readRows(text, delimiter, headerLine ?? (declared ? 2 : 1));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw fault(Number(error.lines), `Invalid CSV: ${error.message}`);
  }

  const { index: headerIndex, rival } = headerLine ? { index: 0, rival: undefined } : findHeader(rows);
  const [header, ...records] = rows.slice(headerIndex);
  if (!header) {
    if (headerLine) throw fault(1, `There is no header on line ${headerLine}`);
    return [];
  }
  const taken = `${name}: the header is taken to be line ${header.line}`;
  if (rival !== undefined) warn({ message: `${taken}. If that is a title, use --header-line ${rows[rival]?.line}` });
  else if (headerIndex > 0) warn({ message: `${taken}, and what is above it is skipped. --header-line names another` });
  const names = header.cells.map((cell) => cell.trim());
  const repeated = names.find((column, index) => column !== "" && names.indexOf(column) !== index);
  if (repeated !== undefined) throw fault(header.line, `Two columns are called '${repeated}'`);
  for (const { cells, line } of records) {
    const stray = cells.findIndex((cell, index) => cell !== "" && !names[index]);
    if (stray === -1) continue;
    throw fault(
      line,
      `Column ${stray + 1} has a value here, but no name in the header on line ${header.line}`,
      `Name the column, put quotes round a value that has '${delimiter}' in it, or name another header with --header-line.`,
    );
  }

  const table = names.map((_name, index) => records.map(({ cells }) => cells[index] ?? ""));
  for (const [index, cells] of table.entries()) {
    const doubt = doubtfulCell(names[index] as string, cells);
    if (doubt) warn({ message: `${name}:${records[doubt.row]?.line}: '${cells[doubt.row]}' ${doubt.reason}` });
  }
  const last = records.at(-1);
  if (last && /^(?:grand )?(?:total|sum)\b/i.test(last.cells[0] ?? ""))
    warn({ message: `${name}:${last.line}: this looks like a row of totals, and is read as data` });
  else if (
    last?.cells.length === 1 &&
    records.length > 2 &&
    records.slice(0, -1).every(({ cells }) => cells.length > 1)
  )
    warn({ message: `${name}:${last.line}: this looks like a note under the table, and is read as data` });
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

// How the text of a CSV file divides into rows and cells.
import type { LiquidError } from "@decant/core";
import { parse } from "csv-parse/sync";
import { couldBeHeader, findHeader, type Row } from "./header.js";

const DELIMITERS = [",", ";", "\t", "|"];

export function readRows(text: string, delimiter: string, firstLine: number, most?: number): Row[] {
  const rows: Row[] = [];
  let isSetApart = false;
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
      if (cells.length > 0) rows.push({ cells, line: lines, isSetApart });
      isSetApart = cells.length === 0;
      return record;
    },
  });
  return rows;
}

/** The delimiter that gives a header of several columns, and rows that fit it best. */
export function guessDelimiter(
  text: string,
  fault: (line: number, reason: string, hint: string) => LiquidError,
): string {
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
  const table = rows.slice(findHeader(rows).index);
  const width = table[0]?.cells.length ?? 0;
  if (width < 2 || (table.length < rows.length && !couldBeHeader(table[0] as Row))) return 0;
  return table.filter(({ cells }) => cells.length <= width).length + 1 - 1 / width;
}

// CSV has no types. A column is read as numbers or booleans only if every cell of it is one, so that
// a column of postcodes or part numbers stays text, with its leading zeros.
import { Float, parseNumber } from "@decant/core/values";

export type DecimalMark = "point" | "comma";

const NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'\u00A0\u202F]\d{3})+)(?:\.\d+(?:[eE][-+]?\d+)?)?$/,
  comma: /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.'\u00A0\u202F]\d{3})+)(?:,\d+(?:[eE][-+]?\d+)?)?$/,
};

const AMOUNT = /^-?(?:\p{Sc}\s?-?\d[\d.,\s]*|\d[\d.,\s]*(?:\p{Sc}|%|\s\p{L}{1,3}))$/u;
const DATE_COLUMN = /(?:^|[\W_])(?:date|day)(?:$|[\W_])|_(?:at|on)$/i;
/** Days since 1900, from 1982 to 2064. */
const SERIAL_DATE = /^[3-5]\d{4}(?:[.,]\d+)?$/;

/** A decimal that prints with the digits that the file has, such as 4.50. */
class Decimal extends Float {
  readonly #text: string;

  constructor(text: string) {
    super(Number(text));
    this.#text = text;
  }

  override toString(): string {
    return this.#text;
  }
}

/** The values of each column. An empty cell is nil. */
export function readColumns(
  columns: readonly (readonly string[])[],
  declared: DecimalMark | undefined,
  delimiter: string,
  ambiguous: (row: number, value: string) => Error,
): unknown[][] {
  const fits = (cells: readonly string[], mark: DecimalMark): boolean =>
    cells.every((cell) => cell === "" || NUMBER[mark].test(cell));
  const isShown = (mark: DecimalMark, other: DecimalMark): boolean =>
    columns.some((cells) => fits(cells, mark) && !fits(cells, other));
  // Where commas divide the columns, they are hardly the decimal mark too, and "1,2" is a list.
  const usesComma = delimiter !== "," && isShown("comma", "point");
  const usesPoint = delimiter === "," || isShown("point", "comma");
  const fileMark = declared ?? (usesComma === usesPoint ? undefined : usesComma ? "comma" : "point");

  return columns.map((cells) => {
    const read = (convert: (cell: string) => unknown): unknown[] =>
      cells.map((cell) => (cell === "" ? null : convert(cell)));
    if (cells.every((cell) => /^(?:true|false|)$/i.test(cell))) return read((cell) => cell.toLowerCase() === "true");
    const [mark, rival] = (fileMark ? [fileMark] : (["point", "comma"] as const)).filter((each) => fits(cells, each));
    if (!mark) return read(String);
    const doubtful = rival ? cells.findIndex((cell) => /[.,]/.test(cell)) : -1;
    if (doubtful !== -1) throw ambiguous(doubtful, cells[doubtful] as string);
    return read((cell) => toNumber(cell, mark));
  });
}

function toNumber(cell: string, mark: DecimalMark): unknown {
  const digits = mark === "point" ? cell.replace(/[^-+\d.eE]/g, "") : cell.replace(/[^-+\d,eE]/g, "").replace(",", ".");
  return /^-?\d+\.\d+$/.test(digits) ? new Decimal(digits) : parseNumber(digits);
}

/** The first cell that a template is likely to misread, and why. */
export function doubtfulCell(name: string, cells: readonly string[]): { row: number; reason: string } | undefined {
  const date = cells.findIndex((cell) => /^\d\d?[/.]\d\d?[/.]\d\d(?:\d\d)?(?: |$)/.test(cell));
  if (date !== -1) return { row: date, reason: "is a date whose order is not marked. Write it as year-month-day" };
  const first = cells.findIndex((cell) => cell !== "");
  const areAll = (pattern: RegExp): boolean => first !== -1 && cells.every((cell) => cell === "" || pattern.test(cell));
  if (areAll(AMOUNT)) return { row: first, reason: "has a currency or a unit, so its column is read as text" };
  if (DATE_COLUMN.test(name) && areAll(SERIAL_DATE))
    return { row: first, reason: "looks like a spreadsheet's number for a date. Write it as year-month-day" };
  const isNumber = (cell: string): boolean => /^-?\d[\d.,]*(?:[eE][-+]?\d+)?$/.test(cell);
  const others = cells.filter((cell) => cell !== "" && !isNumber(cell));
  if (others.length === 0 || others.length >= cells.filter(isNumber).length) return undefined;
  return { row: cells.indexOf(others[0] as string), reason: "is no number, so its column is read as text" };
}

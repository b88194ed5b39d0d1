// Which row of a CSV file is its header. People put titles above it, and empty rows anywhere.

export interface Row {
  /** Without the empty cells at its end. */
  readonly cells: readonly string[];
  readonly line: number;
  /** Whether an empty row stands between this one and the one before. */
  readonly isSetApart: boolean;
}

const ROWS_TO_READ = 20;
const LONGEST_TITLE = 3;

/** The index of the header, and that of a later row if it could be the header just as well. */
export function findHeader(rows: readonly Row[]): { index: number; rival?: number } {
  const top = rows.slice(0, ROWS_TO_READ);
  const index = afterNarrowTitle(top);

  // A title that is as wide as its table shows only by the empty row under it.
  const apart = top.findIndex((row, at) => at > index && row.isSetApart);
  const [candidate, ...below] = apart === -1 ? [] : top.slice(apart);
  if (!candidate || apart - index > LONGEST_TITLE || below.length === 0 || below[0]?.isSetApart) return { index };
  const above = top.slice(index + 1, apart);
  const isAllLabels = candidate.cells.every(isLabel);
  const headsColumn = (_cell: string, column: number): boolean =>
    holdsValues(below, column) && !holdsValues(above, column);
  if (isAllLabels && candidate.cells.some(headsColumn)) return { index: apart };
  return isAllLabels || above.length === 0 ? { index, rival: apart } : { index };
}

/** A title is a row with one value, or any narrower rows that an empty one sets apart, above a wider table. */
function afterNarrowTitle(top: readonly Row[]): number {
  const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;
  const width = Math.max(...top.map(filled));
  const widest = top.findIndex((row) => filled(row) === width);
  const isUnderTitle =
    top[widest]?.isSetApart &&
    widest < top.length - 1 &&
    top.slice(0, widest).every((row) => filled(row) < width / 2 + 0.5);
  const first = isUnderTitle ? widest : top.findIndex((row) => filled(row) > 1);
  return first > 0 && couldBeHeader(top[first] as Row) ? first : 0;
}

/** Years can name columns beside a word or an empty corner. Numbers alone are one column with stray delimiters. */
export function couldBeHeader({ cells }: Row): boolean {
  return (
    cells[0] === "" || cells.some((cell) => /^\p{L}/u.test(cell)) || !cells.some((cell) => /^-?[\d.,]+$/.test(cell))
  );
}

/** Numbers, amounts, dates, booleans and addresses are values, and anything else could name a column. */
function isLabel(cell: string): boolean {
  return !/^\P{L}*\d|@|:\/\/|^(?:true|false)$/iu.test(cell);
}

function holdsValues(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => row.cells[column] ?? "").filter((cell) => cell !== "");
  return cells.length > 0 && !cells.some(isLabel);
}

// Jekyll takes the first line of a table for its header and every other for a row, and so must we.
// Where the file looks as if its author meant something else, a warning says so.

type Row = readonly unknown[];

export interface Doubt {
  /** The index of the row, with the header at 0. */
  readonly row: number;
  readonly reason: string;
}

const DELIMITERS: Readonly<Record<string, string>> = { ";": "semicolons", "\t": "tabs", ",": "commas" };

const isEmpty = (cell: unknown): boolean => String(cell ?? "").trim() === "";

/** The first sign that the table is misread. */
export function doubtAbout(rows: readonly Row[], delimiter: string): Doubt | undefined {
  const names = (rows[0] ?? []).map((name) => String(name ?? ""));
  const reason = doubtAboutHeader(names, delimiter);
  if (reason) return { row: 0, reason };
  const unnamed = rows.findIndex((cells) => cells.some((cell, at) => at > 0 && !isEmpty(cell) && isEmpty(names[at])));
  if (unnamed !== -1)
    return { row: unnamed, reason: "This row has a value in a column that the first line does not name" };
  const empty = rows.findIndex((cells) => cells.every(isEmpty));
  return empty === -1 ? undefined : { row: empty, reason: "This empty line counts as a row. Remove it" };
}

function doubtAboutHeader(names: readonly string[], delimiter: string): string | undefined {
  const [first = ""] = names;
  if (/^(?:sep=|```|# )/.test(first)) return "This line is read as the names of the columns. Remove it";
  const other = Object.keys(DELIMITERS).find((each) => each !== delimiter && first.includes(each));
  if (other && names.length === 1)
    return `The table is read as one column. Separate its cells with ${DELIMITERS[delimiter]}, not ${DELIMITERS[other]}`;
  const padded = names.find((name) => name !== name.trim());
  return padded && `The spaces around '${padded}' are part of the column's name. Remove them`;
}

import { LiquidError } from "@decant/core";
import { CsvError, type Options, parse } from "csv-parse/sync";

const DELIMITERS = [",", ";", "\t", "|"];
/** People put titles and notes above a table. */
const MOST_ROWS_ABOVE = 20;
const TRUE = /^(?:true|yes|1|wahr|vrai|verdadero|vero|waar|verdadeiro|sant|sann|sand|prawda)$/i;
const FALSE = /^(?:false|no|0|falsch|faux|falso|onwaar|falskt|usann|falsk|fałsz)$/i;

export interface Row {
  readonly cells: readonly string[];
  /** Where it starts in the text. */
  readonly offset: number;
}

/** Spreadsheets and people change the case, spacing and punctuation of a column's name. */
function columnKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

/** A CSV file whose columns are known by name, however a spreadsheet saved it. */
export class CsvTable {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
  readonly #columns: ReadonlyMap<string, number>;
  readonly #delimiter: string;
  #decimalMark: string | undefined;

  /** The header is the first row that has the column `anchor`. */
  constructor(
    readonly source: { readonly text: string; readonly name: string },
    anchor: string,
  ) {
    const found = DELIMITERS.flatMap((delimiter) => headerIn(source.text, delimiter, anchor) ?? []).sort(
      (one, other) => other.width - one.width,
    )[0];
    if (!found) throw this.fault({ offset: 0 }, `This is no product CSV: no row has a column called '${anchor}'`);
    this.#delimiter = found.delimiter;
    const [header, ...rows] = this.#rowsFrom(found.offset) as [Row, ...Row[]];
    const keys = header.cells.map(columnKey);
    const twice = header.cells.find(
      (_name, index) => keys[index] !== "" && keys.indexOf(keys[index] as string) !== index,
    );
    if (twice) throw this.fault(header, `Two columns are called '${twice}'`);
    const long = rows.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
    if (long)
      throw this.fault(
        long,
        `This row has ${long.cells.length} cells, but the header has ${header.cells.length}`,
        `Put quotes round a value that has '${found.delimiter}' in it.`,
      );
    this.header = header.cells;
    this.rows = rows;
    this.#columns = new Map(keys.map((key, index) => [key, index]));
  }

  /** The reader of the first of these columns that the file has. Without any, it gives no text. */
  column(...names: string[]): (row: Row) => string {
    const index = names.map((name) => this.#columns.get(columnKey(name))).find((each) => each !== undefined) ?? -1;
    return ({ cells }) => cells[index] ?? "";
  }

  booleans(...names: string[]): (row: Row) => boolean | undefined {
    const read = this.column(...names);
    return (row) => {
      const text = read(row);
      if (text === "") return undefined;
      if (!TRUE.test(text) && !FALSE.test(text))
        throw this.fault(row, `'${names[0]}' must be TRUE or FALSE, but is '${text}'`);
      return TRUE.test(text);
    };
  }

  /** They may have a currency's symbol, marks between thousands, and either decimal mark. */
  numbers(...names: string[]): (row: Row) => number | undefined {
    const read = this.column(...names);
    for (const row of this.#decimalMark ? [] : this.rows)
      this.#decimalMark ??= /([.,])(?:\d\d?|\d{4,})(?!\d|[.,])/.exec(read(row))?.[1];
    return (row) => {
      const text = read(row);
      const digits = text.replace(/^'|\p{Sc}|[\s'’]/gu, "").replace("−", "-");
      if (text === "") return undefined;
      const mark = this.#decimalMark ?? (this.#delimiter === "," ? "." : undefined);
      if (!mark && /[.,]/.test(digits))
        throw this.fault(
          row,
          `'${text}' under '${names[0]}' could have a decimal mark or a thousands separator`,
          "Write it with two decimals.",
        );
      const pattern =
        mark === ","
          ? /^-?(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?(?:e[+-]?\d\d?)?$/i
          : /^-?(?:\d+|\d{1,3}(?:,\d{3})+)(?:\.\d+)?(?:e[+-]?\d\d?)?$/i;
      if (!pattern.test(digits))
        throw this.fault(row, `'${names[0]}' must be a number such as 19${mark ?? "."}50, but is '${text}'`);
      return Number(mark === "," ? digits.replaceAll(".", "").replace(",", ".") : digits.replaceAll(",", ""));
    };
  }

  fault({ offset }: Pick<Row, "offset">, reason: string, hint?: string): LiquidError {
    return new LiquidError("invalid-data", reason, { hint, source: this.source, offset });
  }

  #rowsFrom(offset: number): Row[] {
    const rows: Row[] = [];
    let next = offset;
    try {
      eachRow(this.source.text, offset, { delimiter: this.#delimiter }, (row, end) => {
        next = end;
        if (row.cells.some(Boolean)) rows.push(row);
      });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      throw this.fault({ offset: next }, `Invalid CSV: ${error.message.replace(/:.*/s, "").toLowerCase()}`);
    }
    return rows;
  }
}

function eachRow(text: string, start: number, options: Options, visit: (row: Row, end: number) => void): void {
  let offset = start;
  parse(text.slice(start), {
    ...options,
    raw: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    record_delimiter: "\n",
    on_record(value: unknown) {
      const { record, raw } = value as { record: string[]; raw: string };
      visit({ cells: record.map((cell) => cell.trim()), offset }, offset + raw.length);
      offset += raw.length;
      return null;
    },
  });
}

function headerIn(
  text: string,
  delimiter: string,
  anchor: string,
): { delimiter: string; offset: number; width: number } | undefined {
  let offset = 0;
  for (const line of text.split("\n", MOST_ROWS_ABOVE)) {
    const names = line.split(delimiter).map(columnKey);
    if (names.includes(columnKey(anchor))) return { delimiter, offset, width: names.length };
    offset += line.length + 1;
  }
  return undefined;
}

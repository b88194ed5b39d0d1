// The library's builds for Node use Buffer, which a browser lacks.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { hashFrom, isNumeric, mapEach, TextBuilder } from "@decant/core/values";
import { toJson } from "../../values/json.js";
import { invalid, itemsOf, optionsParameter, refusal, wrongType } from "../operands.js";
import { isSettledHash, type Settings, settingsOf, settledText, snapshot } from "../snapshot.js";

type Field = string | null;

function mark(settings: Settings, name: string, fallback: string): string {
  const text = settings.text(name, fallback);
  if (text === "" || text.length > 8) throw invalid(`The option ${name} must have 1 to 8 characters`);
  return text;
}

const parseCsv = defineFilter({
  name: "parse_csv",
  aliases: ["parse_csv_rc"],
  description:
    "Reads CSV into arrays, or with `convert_to_hash` into hashes whose keys are the first row. An empty field without quotes is nil.",
  example: [`{{ 'tea,"a,b",' | parse_csv | json }}`, '[["tea","a,b",null]]'],
  input: "string",
  parameters: [optionsParameter({ convert_to_hash: "boolean", col_sep: "string", quote_char: "string" })],
  returns: "list",
  async apply(text, options, context) {
    const { parse } = await context.wait(import("csv-parse/browser/esm/sync"));
    const settings = await settingsOf(options, context);
    const quote = mark(settings, "quote_char", '"');
    context.allocate(8 * text.length);
    let records: Field[][];
    try {
      records = parse(text.replace(/^\uFEFF/, ""), {
        delimiter: mark(settings, "col_sep", ","),
        quote,
        escape: quote,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        cast(field, { quoting }) {
          context.work(2000);
          return field === "" && !quoting ? null : field;
        },
      });
    } catch (error) {
      throw refusal("Invalid CSV", error);
    }
    const rows = records.map((row) => (row.length === 1 && row[0] === null ? [] : row));
    if (!settings.flag("convert_to_hash")) return rows;
    const [names = [], ...filled] = rows.filter((row) => row.length > 0);
    context.allocateItems(4 * names.length * filled.length);
    return filled.map((row) => hashFrom(names.map((name, index) => [name ?? "", row[index] ?? null])));
  },
});

const toCsv = defineFilter({
  name: "to_csv",
  description:
    "Writes an array of rows as CSV. Text that a spreadsheet would run as a formula gets a `'` before it, unless `sanitize` is false.",
  example: ["{{ '[[1, 2], [3, 4]]' | parse_json | to_csv }}", "1,2\n3,4\n"],
  input: "any",
  parameters: [
    optionsParameter({
      row_sep: "string",
      col_sep: "string",
      quote_char: "string",
      write_headers: "boolean",
      headers: "list",
      force_quotes: "boolean",
      quote_empty: "boolean",
      sanitize: "boolean",
    }),
  ],
  returns: "string",
  async apply(input, options, context) {
    const { stringify } = await context.wait(import("csv-stringify/browser/esm/sync"));
    const settings = await settingsOf(options, context);
    const rows = (await snapshot(await itemsOf(input, context), context)) as unknown[];
    const headers = settings.entries.get("headers");
    if (headers && settings.flag("write_headers")) rows.unshift(headers);
    const quote = mark(settings, "quote_char", '"');
    const dialect = {
      delimiter: mark(settings, "col_sep", ","),
      record_delimiter: mark(settings, "row_sep", "\n"),
      quote,
      escape: quote,
      quoted: settings.flag("force_quotes"),
      ...(settings.flag("force_quotes") && { quoted_empty: true }),
      quoted_match: settings.flag("quote_empty", true) ? /^$|[\r\n]/ : /[\r\n]/,
    };
    const csv = new TextBuilder(context);
    for (const row of rows) {
      if (!Array.isArray(row)) throw wrongType("an array for each row", row);
      context.work(2000 * (row.length + 1));
      const fields = await mapEach(row, (value) => fieldOf(value, settings.flag("sanitize", true), context));
      csv.add(stringify([fields], dialect));
    }
    return csv.toString();
  },
});

function fieldOf(value: unknown, sanitizes: boolean, context: Context): Field | Promise<string> {
  if (value === null) return null;
  if (Array.isArray(value) || isSettledHash(value)) return toJson(value, context);
  const text = settledText(value, context);
  const isFormula = !isNumeric(value) && /^[-+=@%|\t\r]/.test(text) && !/^[-+]\d+(?:\.\d+)?$/.test(text);
  return sanitizes && isFormula ? `'${text}` : text;
}

export const CSV: readonly FilterDefinition[] = [parseCsv, toCsv];

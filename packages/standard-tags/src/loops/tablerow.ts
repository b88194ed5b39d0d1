import {
  type Context,
  defineTag,
  type Expression,
  type MaybePromise,
  type Name,
  type NamedArgument,
  type Operand,
} from "@decant/core";
import { after, type Sequence, toSequence, truncateToInteger } from "@decant/core/values";
import { argumentValue } from "../arguments.js";
import { TableRowLoop } from "./drops.js";
import { rules } from "./tablerow.ohm.js";

interface TableRowMarkup {
  readonly variable: Name;
  readonly collection: Expression;
  readonly options: readonly NamedArgument[];
}

export const tablerow = defineTag<TableRowMarkup>({
  name: "tablerow",
  description: "Renders its body for each item, as the cells of HTML table rows. `tablerowloop` describes the loop.",
  usage: "tablerow item in collection cols: number limit: number offset: number",
  example: [
    "{% tablerow n in (1..2) %}{{ n }}{% endtablerow %}",
    '<tr class="row1">\n<td class="col1">1</td><td class="col2">2</td></tr>\n',
  ],
  grammar: {
    rules,
    actions: {
      TableRowLoop: (_match, variable: Name, _in, collection: Expression, _comma, options: NamedArgument[]) => ({
        variable,
        collection,
        options,
      }),
      TableRowOption: (_match, _name, option: NamedArgument) => option,
      laxTableRowLoop: (_match, head: TableRowMarkup, options: NamedArgument[]) => ({ ...head, options }),
      laxTableRowHead: (_match, variable: Name, _before, _in, _after, collection: Expression) => ({
        variable,
        collection,
      }),
      laxTableRowVariable: ({ start, end }, value: string): Name => ({ kind: "name", value, start, end }),
    },
  },
  markup: { rule: "TableRowLoop", strict: "laxTableRowLoop", lax: "laxTableRowLoop" },
  body: "block",
  blank: "inherit",
  scope: ({ markup }) => ({ binds: [markup.variable.value, "tablerowloop"] }),
  lower({ markup, body }, ir) {
    const option = (name: string, otherwise: Operand): Operand => {
      const value = argumentValue(markup.options, name);
      return value ? ir.call(wholeNumber, [ir.expression(value)]) : otherwise;
    };

    const rows = (items: Operand, columns: Operand) =>
      ir.loop({
        items,
        variable: markup.variable.value,
        drop: { name: "tablerowloop", type: TableRowLoop, argument: columns },
        body: (loop) => ir.sequence([ir.write(ir.call(openCell, [loop()])), ir.block(body), ir.text("</td>")]),
      });

    const table = (collection: Operand) =>
      ir.let(
        undefined,
        ir.call(segment, [collection, option("offset", ir.constant(0)), option("limit", ir.constant(Infinity))]),
        (items) =>
          ir.let(undefined, option("cols", ir.call(lengthOf, [items])), (columns) =>
            ir.sequence([ir.text('<tr class="row1">\n'), rows(items, columns), ir.text("</tr>\n")]),
          ),
      );

    return ir.let(undefined, ir.expression(markup.collection), (collection) =>
      ir.branch([{ condition: collection, body: table(collection) }]),
    );
  },
});

function wholeNumber(value: unknown, context: Context): number {
  return Number(truncateToInteger(value, context));
}

function segment(collection: unknown, offset: number, limit: number, context: Context): MaybePromise<Sequence> {
  return after(toSequence(collection, context, offset, offset + limit), (items) => items ?? []);
}

function lengthOf(items: Sequence): number {
  return items.length;
}

function openCell({ col, row }: TableRowLoop): string {
  return `${col === 1 && row > 1 ? `</tr>\n<tr class="row${row}">` : ""}<td class="col${col}">`;
}

// The operators of filters, as SQL. An operator whose argument is null or absent sets no condition.
import { DataError } from "./data-error.js";
import { asNumber, cast } from "./properties.js";
import { all, any, type Condition, isIn, MOST_CONDITIONS, not, type Sql, sql } from "./sql.js";
import { asText } from "./stored-values.js";
import { storedTime } from "./time.js";

/** The arguments of one filter on one value, which GraphQL has checked. */
export type Operators = Readonly<Record<string, unknown>>;

/** A place in a JSON column. */
export interface Member {
  readonly json: Sql;
  readonly path: Sql;
}

type Operator = (argument: unknown) => Condition;

/** A column of text or of ids. SQLite converts the text of an id by the column's type. */
export function compareColumn(column: Sql, operators: Operators): Condition {
  const equals: Operator = (argument) => isIn(column, texts(argument));
  return apply(operators, {
    ...textOperators(column, operators),
    value: equals,
    exact: equals,
    value_in: equals,
    range: (range) =>
      apply(
        range as Operators,
        bounds((sign, bound) => sql`${column} ${sign} ${bound}`),
      ),
  });
}

export function compareTime(column: Sql, operators: Operators): Condition {
  const equals: Operator = (argument) => isIn(column, texts(argument).map(storedTime));
  return apply(operators, {
    ...bounds((sign, bound) => sql`${column} ${sign} ${storedTime(bound)}`),
    value: equals,
    value_in: equals,
    exists: (exists) => presence(column, exists),
  });
}

/** A property, whose declared type may be known. */
export function compareMember(member: Member, operators: Operators, type: string | undefined): Condition {
  const { json, path } = member;
  const value = sql`${json} ->> ${path}`;
  const isTime = type === "date" || type === "datetime";
  const stored = (text: string): string => (isTime && text !== "" ? (cast(text, type) as string) : text);
  const forms = (argument: unknown) => texts(argument).map(stored).flatMap(storedForms);
  const equals: Operator = (argument) => isIn(value, forms(argument));
  const holdsAny: Operator = (argument) =>
    sql`EXISTS (SELECT 1 FROM json_each(${json}, ${path}) AS item WHERE ${isIn(sql`item.value`, forms(argument))})`;
  // Looking among the items of an array keeps SQLite from using an index, so it is done only where one may stand.
  const isAmong = type === undefined || type === "array" ? holdsAny : equals;

  function bound(sign: Sql, text: string): Sql {
    const number = asNumber(text);
    const asString = sql`CAST(${value} AS TEXT) ${sign} ${stored(text)}`;
    if (number === undefined && (type === "integer" || type === "float"))
      throw new DataError(`The bound ${JSON.stringify(text)} of a range is not a number`);
    if (number === undefined) return asString;
    if (type === "integer" || type === "float") return sql`CAST(${value} AS REAL) ${sign} ${number}`;
    return sql`iif(typeof(${value}) = 'text', ${asString}, ${value} ${sign} ${number})`;
  }

  return apply(operators, {
    ...textOperators(value, operators),
    value: equals,
    value_int: equals,
    value_float: equals,
    value_boolean: equals,
    value_in: isAmong,
    value_array: (list) => sql`${value} = json(${JSON.stringify(list)})`,
    array_overlaps: holdsAny,
    array_value_in: holdsAny,
    array_contains: (list) => all(texts(list).map(holdsAny)),
    exists: (exists) => presence(value, exists),
    range: (range) => apply(range as Operators, bounds(bound)),
    distance_sphere(circle) {
      const { center, distance_in_km: radius } = circle as Operators;
      if (center == null || radius == null) return undefined;
      return sql`${distanceTo(member, center)} <= ${radius as number}`;
    },
  });
}

export function distanceTo({ json, path }: Member, point: unknown): Sql {
  return sql`distance_in_km(${json} ->> ${path}, ${asText(point)})`;
}

/** Whether any word, or every word, stands in the text. */
export function compareWords(text: Sql, keyword: string, needs: "AND" | "OR"): Condition {
  const words = keyword
    .trim()
    .split(/\s+/, MOST_CONDITIONS + 1)
    .filter((word) => word !== "");
  return (needs === "AND" ? all : any)(words.map((word) => compareColumn(text, { contains: word })));
}

/** Each operator also serves as its opposite, with `not_` before its name. */
function apply(operators: Operators, known: Readonly<Record<string, Operator>>): Condition {
  return all(
    Object.entries(operators).map(([name, argument]) => {
      if (argument === null || argument === undefined) return undefined;
      return name.startsWith("not_") ? not(known[name.slice(4)]?.(argument)) : known[name]?.(argument);
    }),
  );
}

function textOperators(value: Sql, { case_sensitive: isExact }: Operators): Record<string, Operator> {
  const text = isExact ? sql`CAST(${value} AS TEXT)` : sql`lower_case(${value})`;
  const part = (argument: unknown): string => (isExact ? asText(argument) : asText(argument).toLowerCase());
  return {
    contains: (argument) => sql`instr(${text}, ${part(argument)}) > 0`,
    starts_with: (argument) => sql`instr(${text}, ${part(argument)}) = 1`,
    ends_with(argument) {
      const { length } = [...part(argument)];
      return sql`substr(${text}, ${-length}, ${length}) = ${part(argument)} COLLATE BINARY`;
    },
  };
}

function bounds(compare: (sign: Sql, bound: string) => Sql): Record<string, Operator> {
  const signs = { gt: sql`>`, gte: sql`>=`, lt: sql`<`, lte: sql`<=` };
  return Object.fromEntries(
    Object.entries(signs).map(([name, sign]) => [
      name,
      (bound: unknown) => (bound === "" ? undefined : compare(sign, asText(bound))),
    ]),
  );
}

function presence(value: Sql, exists: unknown): Sql {
  return exists ? sql`${value} IS NOT NULL` : sql`${value} IS NULL`;
}

function texts(argument: unknown): string[] {
  return [argument].flat().map(asText);
}

/** Queries compare by text, so "5" must find the number, and "true" the boolean, which SQLite reads as 1. */
export function storedForms(text: string): (string | number)[] {
  if (text === "true" || text === "false") return [text, Number(text === "true")];
  return /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(text) ? [text, Number(text)] : [text];
}

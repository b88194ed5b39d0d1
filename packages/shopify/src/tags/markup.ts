import {
  type Expression,
  type Grammar,
  LiquidError,
  type Name,
  type NamedArgument,
  type TagDefinition,
} from "@decant/core";
import { standardTags } from "@decant/standard-tags";
import { rules } from "./markup.ohm.js";

export interface ContentForCall {
  readonly target: Expression;
  readonly options: readonly NamedArgument[];
}

export interface FormCall {
  readonly type: Expression;
  readonly subject: Expression | undefined;
  readonly options: readonly NamedArgument[];
}

export interface PaginateCall {
  readonly list: Expression;
  readonly size: Expression | undefined;
  readonly options: readonly NamedArgument[];
}

const standardTag = (name: string): Required<TagDefinition> =>
  standardTags().tags?.find((tag) => tag.name === name) as Required<TagDefinition>;

export const standardRender: Required<TagDefinition> = standardTag("render");
export const standardInclude: Required<TagDefinition> = standardTag("include");

const last = (_match: unknown, ...values: unknown[]): unknown => values.at(-1);
const second = (_match: unknown, _first: unknown, value: unknown): unknown => value;
const first = (_match: unknown, value: unknown): unknown => value;

export const grammar: Grammar = {
  rules,
  actions: {
    ThemeArguments: first,
    ContentForCall: (_match, target: Expression, options: NamedArgument[]): ContentForCall => ({ target, options }),
    FormCall: (_match, type: Expression, subject: Expression, options: NamedArgument[]): FormCall => ({
      type,
      subject,
      options,
    }),
    FormSubject: last,
    PaginateCall: (_match, list: Expression, size: Expression, options: NamedArgument[]): PaginateCall => ({
      list,
      size,
      options,
    }),
    PageSize: last,
    noLayout: ({ start, end }): Expression => ({ kind: "literal", value: null, start, end }),
    ThemeOptions: first,
    ThemeOption: ({ end }, _comma, name: Name, _colon, value: Expression): NamedArgument => ({
      kind: "argument",
      name,
      value,
      start: name.start,
      end,
    }),
    themeOptionName: ({ text, start, end }): Name => ({ kind: "name", value: text, start, end }),
    snippetCall: (match) => match.read(standardRender.markup),

    laxFormCall: (_match, type: Expression, subject: Expression, options: NamedArgument[]): FormCall => ({
      type,
      subject,
      options,
    }),
    laxFormType: last,
    laxFormSubject: last,
    laxPaginateCall: (_match, _spaces, list: Expression, size: Expression, options: NamedArgument[]): PaginateCall => ({
      list,
      size,
      options,
    }),
    laxPageSize: last,
    laxNoLayout: second,
    laxThemeName: second,
  },
};

export function optionValue(options: readonly NamedArgument[], name: string): Expression | undefined {
  return options.findLast((option) => option.name.value === name)?.value;
}

/** The text of a quoted string, where Shopify takes no variable. */
export function quotedText(node: Expression | undefined, what: string): string {
  if (node?.kind === "literal" && typeof node.value === "string") return node.value;
  throw new LiquidError("syntax", `${what} must be a quoted string`, { offset: node?.start });
}

/** For analysis: a literal with the path of the file that a quoted name stands for. */
export function fileNamed(node: Expression, path: (name: string) => string): Expression {
  return node.kind === "literal" ? { ...node, value: path(String(node.value)) } : node;
}

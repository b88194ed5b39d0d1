import type { Context } from "@decant/core";

/** What became of a form that the visitor sent. */
export interface FormOutcome {
  readonly type: string;
  /** Messages by field. There are none if it succeeded. */
  readonly errors: Readonly<Record<string, string>>;
  /** What the visitor entered. */
  readonly values: Readonly<Record<string, string>>;
}

/** What a storefront tells tags and filters about a request, and templates cannot see. */
export interface RequestFacts {
  readonly query: URLSearchParams;
  /** The locale of the theme's `.default.json` file. */
  readonly defaultLocale: string;
  readonly form?: FormOutcome | undefined;
}

export const REQUEST_REGISTER = "shopify";

const NO_REQUEST: RequestFacts = { query: new URLSearchParams(), defaultLocale: "en" };

export function requestOf(context: Context): RequestFacts {
  return (context.registers[REQUEST_REGISTER] as RequestFacts | undefined) ?? NO_REQUEST;
}

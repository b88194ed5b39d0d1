/** What a URL shows, before the theme has a say. */
export interface Page {
  /** The template's name, such as `product` or `customers/login`. */
  readonly type: string;
  readonly suffix?: string | undefined;
  /** Text, not yet escaped. */
  readonly title?: string;
  /** HTML. */
  readonly description?: string;
  readonly image?: unknown;
  readonly handle?: string;
  /** The path that names the page, if that is not its own. */
  readonly canonical?: string;
  readonly variables?: Readonly<Record<string, unknown>>;
  /** Liquid for the layout where the theme has no template, since Shopify has its own for this page. */
  readonly builtIn?: string;
}

export const NOT_FOUND: Page = { type: "404", title: "404 Not Found", builtIn: "<h1>Page not found</h1>" };

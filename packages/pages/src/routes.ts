import { LiquidError, type Loader } from "@decant/core";
import { tryDecodeComponent } from "@decant/core/internal";
import { match } from "path-to-regexp";

export interface PageRequest {
  readonly request: Request;
  readonly url: URL;
  /** The URL's path, decoded. It has no `.` or `..` in it. */
  readonly path: string;
  /** By the names in a pattern, or by the names and numbers of a regular expression's groups. */
  readonly params: Readonly<Record<string, string | undefined>>;
}

/** A template, and how to get its data. */
export interface View {
  /** A name for the loader. */
  readonly template: string | ((page: PageRequest) => string);
  /** Serves this template and its partials, in place of the environment's loader. */
  readonly loader?: Loader;
  /** Gives the template's `view_model`. It may be async, give a `Response` of its own, or throw an `HttpError`. */
  load?(page: PageRequest): unknown;
  /** By default it follows from a name such as `feed.xml.liquid`, and is HTML otherwise. */
  readonly contentType?: string;
}

export interface Route extends View {
  readonly path: PathPattern;
  /** The default is GET. HEAD goes with it. */
  readonly methods?: readonly string[];
}

/** A pattern such as `/products/:handle` or `/files/*rest`, or a regular expression. Both see the decoded path. */
export type PathPattern = string | RegExp;

export type PathMatcher = (path: string) => PageRequest["params"] | undefined;

export function pathMatcher(pattern: PathPattern): PathMatcher {
  if (pattern instanceof RegExp) {
    const expression = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));
    return (path) => {
      const found = expression.exec(path);
      return found ? { ...Object.fromEntries([...found.entries()].slice(1)), ...found.groups } : undefined;
    };
  }
  try {
    const test = match<Record<string, string>>(pattern, { decode: false, sensitive: true });
    return (path) => {
      const found = test(path);
      return found ? { ...found.params } : undefined;
    };
  } catch (cause) {
    throw new LiquidError("configuration", `'${pattern}' is no path pattern: ${(cause as Error).message}`, { cause });
  }
}

/** `undefined` for a path that cannot be decoded, or that hides a slash, a backslash or a NUL in an escape. */
export function decodedPath({ pathname }: URL): string | undefined {
  if (/%(?:2f|5c|00)/i.test(pathname)) return undefined;
  return tryDecodeComponent(pathname);
}

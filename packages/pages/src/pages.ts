import type { Environment, MaybePromise } from "@decant/core";
import { type Assets, assetResponse } from "./assets.js";
import { HttpError, plainResponse } from "./http-error.js";
import { decodedPath, type PageRequest, type PathPattern, pathMatcher, type Route, type View } from "./routes.js";
import { Views } from "./views.js";

export interface PagesOptions {
  /** Tried in order. */
  readonly routes?: readonly Route[] | undefined;
  /** Static files, for the paths that no route has. */
  readonly assets?: Assets | undefined;
  /** The `Cache-Control` of static files. By default, a browser asks each time whether its copy is current. */
  readonly cacheControl?: string | undefined;
  /** Error pages by status. */
  readonly errors?: Readonly<Record<number, View>> | undefined;
  /** Paths that are left to `next`, whatever the routes say. */
  readonly exclude?: readonly PathPattern[] | undefined;
  /** `false` renders a page whole before it sends any, so that a late error still gets an error page. */
  readonly stream?: boolean | undefined;
  /** Gets each failure, and each error that was written inline. By default they go to the console. */
  onError?(error: unknown, request: Request): void;
}

/** `next` answers for excluded paths, and for unknown ones if there is no page for 404. */
export type Handler = (request: Request, next?: () => MaybePromise<Response>) => Promise<Response>;

/** Serves templates and static files: a route first, then a file, then the page for 404. */
export function pages(env: Environment, options: PagesOptions): Handler {
  const { assets, errors = {}, cacheControl = "no-cache", onError = (error) => console.error(error) } = options;
  const routes = (options.routes ?? []).map((route) => {
    const methods = (route.methods ?? ["GET"]).map((method) => method.toUpperCase());
    return { route, match: pathMatcher(route.path), methods: methods.includes("GET") ? [...methods, "HEAD"] : methods };
  });
  const exclusions = (options.exclude ?? []).map(pathMatcher);
  const report = (error: unknown, request: Request): void => {
    if (!request.signal.aborted) onError(error, request);
  };
  const views = new Views(env, options.stream !== false, report);

  async function find(page: PageRequest): Promise<Response | undefined> {
    const { request, path } = page;
    const allowed: string[] = [];
    for (const { route, match, methods } of routes) {
      const params = match(path);
      if (params && methods.includes(request.method)) return views.respond(route, { ...page, params }, 200);
      if (params) allowed.push(...methods);
    }
    const asset = await assets?.(path);
    if (asset && ["GET", "HEAD"].includes(request.method)) return assetResponse(asset, path, request, cacheControl);
    if (asset) allowed.push("GET", "HEAD");
    if (allowed.length > 0) throw new HttpError(405, { allow: [...new Set(allowed)].join(", ") });
    return undefined;
  }

  async function errorPage(thrown: unknown, page: PageRequest): Promise<Response> {
    // The engine wraps what the data throws while a template reads it.
    const known = [thrown, (thrown as Error | undefined)?.cause].find((error) => error instanceof HttpError);
    if (!known) report(thrown, page.request);
    const error = known ?? new HttpError(500);
    const view = errors[error.status];
    if (!view) return plainResponse(error);
    try {
      const response = await views.respond(view, page, error.status);
      for (const [name, value] of Object.entries(error.headers)) response.headers.set(name, value);
      return response;
    } catch (second) {
      report(second, page.request);
      return plainResponse(error);
    }
  }

  async function respond(request: Request, next: Parameters<Handler>[1]): Promise<Response> {
    const url = new URL(request.url);
    const path = decodedPath(url);
    const page = { request, url, path: path ?? url.pathname, params: {} };
    if (exclusions.some((match) => match(page.path))) return next?.() ?? plainResponse(new HttpError(404));
    if (path === undefined) return errorPage(new HttpError(400), page);
    const response = await find(page).catch((thrown: unknown) => errorPage(thrown, page));
    return response ?? (next && !errors[404] ? next() : errorPage(new HttpError(404), page));
  }

  // Some hosts pass a second argument of their own.
  return async (request, next) => {
    const response = await respond(request, typeof next === "function" ? next : undefined);
    if (request.method !== "HEAD" || !response.body) return response;
    await response.body.cancel();
    return new Response(null, response);
  };
}

// What `context` says of a request.

import { tryDecodeComponent } from "@decant/core/internal";
import { hashFrom } from "@decant/core/values";
import { nestedParams, type readBody } from "@decant/pages";
import { cookiePairs } from "@decant/pages/internal";

export type Params = Record<string, unknown>;
type Body = Awaited<ReturnType<typeof readBody>>;

export const SESSION_COOKIE = "_pos_session";

export function cookiesOf(request: Request): Record<string, string> {
  const pairs = cookiePairs(request).map(([name, value]) => [name, tryDecodeComponent(value) ?? ""] as const);
  // The first of two with one name is the one with the longer path.
  return Object.fromEntries(pairs.reverse());
}

/** Apps redirect to the path that they were asked for, and one that starts with two slashes names another site. */
export function urlOf(request: Request): URL {
  const url = new URL(request.url);
  url.pathname = url.pathname.replace(/^\/+/, "/");
  return url;
}

export function locationOf(url: URL): Params {
  const href = url.pathname + url.search;
  return {
    url: url.origin + href,
    href,
    host: url.host,
    pathname: url.pathname,
    search: nestedParams(url.searchParams),
  };
}

export function slugParams([slug, slug2, slug3, ...rest]: readonly string[]): Params {
  const params = { slug, slug2, slug3, slugs: rest.length > 0 ? rest.join("/") : undefined };
  return Object.fromEntries(Object.entries(params).filter(([, value]) => value !== undefined));
}

export function requestContext(request: Request, method: string, body: Body): Params {
  const url = urlOf(request);
  const agent = request.headers.get("user-agent") ?? "";
  const { [SESSION_COOKIE]: _secret, ...cookies } = cookiesOf(request);
  const headers: [string, unknown][] = [];
  request.headers.forEach((value, name) => {
    if (name !== "cookie") headers.push([`HTTP_${name.toUpperCase().replaceAll("-", "_")}`, value]);
  });
  return {
    location: locationOf(url),
    headers: hashFrom([
      ...headers,
      ...Object.entries({
        SERVER_NAME: url.hostname,
        SERVER_PORT: url.port || (url.protocol === "https:" ? "443" : "80"),
        REQUEST_METHOD: method.toUpperCase(),
        REQUEST_URI: url.pathname + url.search,
        PATH_INFO: url.pathname,
        QUERY_STRING: url.search.slice(1),
        CONTENT_TYPE: request.headers.get("content-type"),
      }),
    ]),
    cookies,
    post_params: body.text,
    is_xhr: request.headers.get("x-requested-with") === "XMLHttpRequest" || null,
    useragent: agent,
    device: {
      device_type: /iPad|Tablet/.test(agent) ? "tablet" : /Mobi/.test(agent) ? "smartphone" : "desktop",
      bot: /bot\b|crawler|spider/i.test(agent),
    },
  };
}

import { STATUS_CODES } from "node:http";
import { tryDecodeComponent } from "@decant/core/internal";
import { type Handler, HttpError, nestedParams, pages, readBody } from "@decant/pages";
import { splitFormat } from "../app/page-defaults.js";
import { Execution } from "../execution/execution.js";
import { SESSION_SECONDS, VisitorSession } from "../execution/session.js";
import type { Site } from "../execution/site.js";
import { ASSETS_PATH, appAssets } from "./assets.js";
import { respondWithPage, type Visit } from "./page.js";
import { refusal } from "./refusal.js";
import { cookiesOf, type Params, requestContext, SESSION_COOKIE, slugParams, urlOf } from "./request-context.js";
import { Routes } from "./routes.js";

const BODY_LIMIT = 10 * 1024 * 1024;

/** Serves an app's pages and assets. */
export class Web {
  readonly #site: Site;
  readonly #assets: Handler;
  #routes: Routes | undefined;

  constructor(site: Site) {
    this.#site = site;
    this.#assets = pages(site.templates.env, { assets: appAssets(site.app), onError: site.options.onError });
  }

  async handle(request: Request): Promise<Response> {
    const isAsset = new URL(request.url).pathname.startsWith(ASSETS_PATH);
    const respond = (): Promise<Response> =>
      this.#respond(request).catch((error: unknown) => this.#failure(error, request));
    const response = await (isAsset ? this.#assets(request, respond) : respond());
    return request.method === "HEAD" ? new Response(null, response) : response;
  }

  #failure(error: unknown, request: Request): Response {
    if (error instanceof HttpError) return refusal(error.status, error.message);
    this.#site.options.onError(error, request);
    return plain(500, request);
  }

  async #respond(request: Request): Promise<Response> {
    const site = this.#site;
    const url = urlOf(request);
    const segments = segmentsOf(url);
    const body = await readBody(request, BODY_LIMIT);
    const sent = { ...body.params, ...nestedParams(url.searchParams) };
    const method = methodOf(request, body.params);
    const [stem, extension] = splitFormat(segments.at(-1) ?? "");
    const preferred = extension ?? preferredFormat(request, sent);
    const route = this.#find(method, segments, preferred);
    if (!route && method !== "get" && "form_name" in sent)
      throw new HttpError(501, {}, "Decant renders the forms of app/forms, but does not process them. Post to a page");

    // A form on another site can send the cookie, but cannot know the token.
    const store = site.options.sessions ?? site.backend.sessions;
    const cookie = cookiesOf(request)[SESSION_COOKIE];
    const known = await VisitorSession.load(cookie, store);
    const isTrusted =
      method === "get" ||
      [sent.authenticity_token, request.headers.get("x-csrf-token")].some((token) => known.accepts(token));
    const session = isTrusted ? known : new VisitorSession();

    const format = route?.page.attributes.format ?? preferred;
    const slugs = slugParams(extension ? [...segments.slice(0, -1), stem] : segments);
    const execution = await Execution.start(
      site,
      {
        ...requestContext(request, method, body),
        params: { ...sent, ...slugs, ...route?.params, format },
        language: languageOf(sent, session),
        // A browser's request for an icon that is not there must not use the message up.
        flash: route ? session.takeFlash() : {},
        csrf_request_valid: isTrusted,
        // What the page says to this request may hold a form, which should work.
        authenticity_token: known.token,
      },
      session,
    );
    const visit: Visit = { site, execution, session, url };
    const outcome = route
      ? await respondWithPage(route.page, visit).catch((error: unknown) => this.#reported(error, request))
      : 404;
    const response =
      typeof outcome === "number" ? await this.#errorPage(outcome, String(format), request, visit) : outcome;
    if (isTrusted) {
      await session.save(store);
      if (session.id !== cookie) response.headers.append("set-cookie", sessionCookie(session.id, url, site));
    }
    return response;
  }

  #find(...request: Parameters<Routes["find"]>): ReturnType<Routes["find"]> {
    this.#routes ??= new Routes(this.#site.app);
    return this.#routes.find(...request);
  }

  #reported(error: unknown, request: Request): number {
    this.#site.options.onError(error, request);
    return 500;
  }

  /** The page whose slug is the status, if the app has one. */
  async #errorPage(status: number, format: string, request: Request, visit: Visit): Promise<Response> {
    const { page } = this.#find("get", [String(status)], format) ?? {};
    if (page?.attributes.slug !== String(status)) return plain(status, request);
    const execution = await Execution.start(this.#site, visit.execution.context, visit.session);
    execution.host.response.status = status;
    const outcome = await respondWithPage(page, { ...visit, execution });
    return typeof outcome === "number" ? plain(status, request) : outcome;
  }
}

/** Only a browser gets words. Apps that call an API read its body as JSON whatever the status. */
function plain(status: number, { headers }: Request): Response {
  if (!headers.get("accept")?.includes("text/html")) return new Response(null, { status });
  return refusal(status, STATUS_CODES[status] ?? "Error");
}

function segmentsOf({ pathname }: URL): string[] {
  const segments = pathname
    .split("/")
    .filter((segment) => segment !== "")
    .map(tryDecodeComponent);
  if (segments.includes(undefined)) throw new HttpError(400, {}, "The path is not valid UTF-8");
  return segments as string[];
}

/** A form can only POST, so it names any other method in a field. */
function methodOf({ method, headers }: Request, { _method }: Params): string {
  if (method === "HEAD") return "get";
  const named = String(typeof _method === "string" ? _method : headers.get("x-http-method-override")).toLowerCase();
  return method === "POST" && ["put", "patch", "delete"].includes(named) ? named : method.toLowerCase();
}

function preferredFormat({ headers }: Request, { format }: Params): string {
  if (typeof format === "string") return format;
  return headers.get("accept")?.startsWith("application/json") ? "json" : "html";
}

function languageOf(params: Params, { values }: VisitorSession): string {
  const isLanguage = (value: unknown): value is string =>
    typeof value === "string" && /^[a-z]{2,3}(?:[-_]\w{2,8}){0,2}$/i.test(value);
  return [params.language, values.language].find(isLanguage) ?? "en";
}

function sessionCookie(id: string, { protocol }: URL, { app }: Site): string {
  const isSecure = protocol === "https:";
  const wanted = String(app.config.cookies_same_site).toLowerCase();
  // Browsers refuse `None` without `Secure`.
  const sameSite = wanted === "strict" ? "Strict" : wanted === "none" && isSecure ? "None" : "Lax";
  return `${SESSION_COOKIE}=${id}; Path=/; Max-Age=${SESSION_SECONDS}; HttpOnly; SameSite=${sameSite}${isSecure ? "; Secure" : ""}`;
}

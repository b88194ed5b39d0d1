import { tryDecodeComponent } from "@decant/core/internal";
import { HttpError, nestedParams, type PageRequest, readBody } from "@decant/pages";
import type { Catalog } from "../store/catalog.js";
import { apiResponse } from "./api.js";
import { THEME_ASSETS } from "./assets.js";
import { BUNDLES, Bundles } from "./bundles.js";
import * as cart from "./cart.js";
import { standIn } from "./cdn.js";
import { submit } from "./forms.js";
import { NOT_FOUND, type Page } from "./page.js";
import { type Params, textOf } from "./params.js";
import type { Renderer, Scene } from "./renderer.js";
import { jsonResponse, localUrl, redirect, textResponse } from "./responses.js";
import { ROBOTS, ROBOTS_TEXT } from "./robots.js";
import { pageFor } from "./routes.js";
import { newSession, type Session, type Sessions } from "./sessions.js";
import { Shopper } from "./shopper.js";

const LARGEST_BODY = 1024 * 1024;
const MOST_SECTIONS = 25;
const CART_ACTION = /^\/cart(?:\/(add|change|update|clear))?(\.js(?:on)?)?$/;
const ASSET_TYPES: Readonly<Record<string, string>> = {
  css: "text/css",
  js: "text/javascript",
  json: "application/json",
  svg: "image/svg+xml",
};

/** One request, and the way to report what goes wrong in it. */
interface Exchange {
  readonly request: Request;
  readonly shopper: Shopper;
  readonly onError: Scene["onError"];
}

/** Answers a shop's requests. */
export class Storefront {
  readonly #bundles: Bundles;

  constructor(
    readonly renderer: Renderer,
    readonly catalog: Catalog,
    readonly sessions: Sessions,
  ) {
    this.#bundles = new Bundles(renderer.files, renderer.env);
  }

  shopperAt(url: URL, session: Session, path = tryDecodeComponent(url.pathname) ?? url.pathname): Shopper {
    return new Shopper(this.catalog, this.renderer.languages.addressOf(url, path), session);
  }

  async respond({ request, url, path }: PageRequest, onError: Scene["onError"]): Promise<Response> {
    const known = this.sessions.find(request);
    const exchange = { request, shopper: this.shopperAt(url, known ?? newSession(), path), onError };
    if (path.startsWith("/cdn/")) return this.#hosted(path, exchange);
    if (path === "/favicon.ico") return new Response(null, { status: 204 });
    const response = await this.#change(exchange);
    if (response && !known) response.headers.append("set-cookie", this.sessions.keep(exchange.shopper.session));
    return response ?? this.#show(exchange);
  }

  async #show(exchange: Exchange): Promise<Response> {
    const { shopper } = exchange;
    const { address, session } = shopper;
    const api = apiResponse(shopper);
    if (api) return api;
    if (address.path === "/robots.txt") return this.#robots(exchange);

    const page = pageFor(shopper);
    const scene = { ...exchange, page };
    const [one, several] = ["section_id", "sections"].map((name) => address.url.searchParams.get(name));
    if (one) {
      const [html] = await this.renderer.sections(scene, [one]);
      return textResponse(html ?? "", "text/html", typeof html === "string" && page !== NOT_FOUND ? 200 : 404);
    }
    if (several) return jsonResponse(await this.#sections(scene, several));
    const isShown = page.builtIn !== undefined || this.renderer.templateFor(page, shopper) !== undefined;
    const shown = isShown ? page : NOT_FOUND;
    const html = await this.renderer.page({ ...scene, page: shown });
    session.outcome = undefined;
    return textResponse(html, "text/html", shown === NOT_FOUND ? 404 : 200);
  }

  async #sections(scene: Scene, list: unknown): Promise<object> {
    const ids = [...new Set([list].flat().map(textOf).join().split(","))]
      .map((id) => id.trim())
      .filter(Boolean)
      .slice(0, MOST_SECTIONS);
    const rendered = await this.renderer.sections(scene, ids);
    return Object.fromEntries(ids.map((id, index) => [id, rendered[index]]));
  }

  /** There is no response if the request only reads. Shopify lets a link change the cart, and sign out. */
  async #change(exchange: Exchange): Promise<Response | undefined> {
    const { request, shopper } = exchange;
    const { url, path, root } = shopper.address;
    const isPost = request.method === "POST";
    if (path === "/account/logout") {
      Object.assign(shopper.session, { email: undefined, addresses: undefined });
      return redirect(root || "/");
    }
    const [isCart, action, extension] = CART_ACTION.exec(path) ?? [];
    if (!isPost && !action) return undefined;

    const params = { ...nestedParams(url.searchParams), ...(isPost && (await readBody(request, LARGEST_BODY)).params) };
    const from = localUrl(request.headers.get("referer"), url);
    const returnTo = params.return_to === "back" ? from : localUrl(params.return_to, url);
    const next = isCart ? undefined : submit({ params, shopper, languages: this.renderer.languages, from, returnTo });
    if (next) return redirect(next);
    if (!isCart) throw new HttpError(405, { allow: "GET, HEAD" });

    const wantsJson =
      extension !== undefined ||
      request.headers.has("x-requested-with") ||
      /json|javascript/.test(`${request.headers.get("accept")} ${request.headers.get("content-type")}`);
    try {
      const result = changeCart(action, params, shopper);
      if (!wantsJson) return redirect(returnTo ?? `${root}/${"checkout" in params ? "checkout" : "cart"}`);
      if (!params.sections) return jsonResponse(result);
      const viewer = this.shopperAt(
        new URL(localUrl(params.sections_url, url) ?? from ?? (root || "/"), url),
        shopper.session,
      );
      const sections = await this.#sections({ ...exchange, shopper: viewer, page: pageFor(viewer) }, params.sections);
      return jsonResponse({ ...result, sections });
    } catch (error) {
      if (!(error instanceof cart.CartError)) throw error;
      const { status, message } = error;
      // Themes read one or the other of these.
      return wantsJson
        ? jsonResponse({ status, message, description: message, ...(action !== "add" && { errors: message }) }, status)
        : textResponse(`${message}\n`, "text/plain", status);
    }
  }

  async #hosted(path: string, exchange: Exchange): Promise<Response> {
    const { query } = exchange.shopper;
    if (path === `${BUNDLES}/styles.css`) return textResponse(this.#bundles.styles, "text/css");
    if (path === `${BUNDLES}/scripts.js`)
      return textResponse(this.#bundles.scripts(query.getAll("file")), "text/javascript");
    const source = `assets/${path.slice(THEME_ASSETS.length)}.liquid`;
    if (path.startsWith(THEME_ASSETS) && this.renderer.files.paths.has(source))
      return textResponse(
        await this.#renderFile(source, { type: "index" }, exchange),
        ASSET_TYPES[path.replace(/.*\./, "")] ?? "text/plain",
      );
    const response = standIn(path, query, this.catalog);
    if (!response) throw new HttpError(404);
    return response;
  }

  async #robots(exchange: Exchange): Promise<Response> {
    const source = "templates/robots.txt.liquid";
    const page = { type: "robots", variables: { robots: ROBOTS } };
    return textResponse(
      this.renderer.files.paths.has(source) ? await this.#renderFile(source, page, exchange) : ROBOTS_TEXT,
      "text/plain",
    );
  }

  #renderFile(path: string, page: Page, exchange: Exchange): Promise<string> {
    return this.renderer.run({ ...exchange, page }, (context) =>
      context.capture(async () => context.include(await context.partial(path))),
    );
  }
}

function changeCart(action: string | undefined, params: Params, shopper: Shopper): object {
  if (action !== "add") {
    (action === "change" ? cart.change : action === "clear" ? cart.clear : cart.update)(params, shopper);
    return shopper.cart().toJSON();
  }
  const keys = cart.add(params, shopper);
  const lines = shopper.cart().toJSON().items as { key: string }[];
  const items = keys.map((key) => lines.find((line) => line.key === key));
  return params.items ? { items } : (items[0] as object);
}

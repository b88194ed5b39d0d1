import { isIP } from "node:net";
import { LiquidError } from "@decant/core";
import { messageOf } from "@decant/core/internal";
import { errorPage } from "./error-page.js";
import { EVENTS_PATH, LiveReload, withScript } from "./live-reload.js";
import { openProject, type Project, type ProjectFlags } from "./project.js";

type State = { readonly project: Project } | { readonly error: unknown };

/** Serves a project, shows its errors in the page, and opens it again when it changes. */
export class DevelopmentServer {
  readonly #live = new LiveReload();
  readonly #failures = new WeakMap<Request, unknown>();
  #state: Promise<State> | undefined;

  constructor(
    readonly folder: string,
    readonly flags: ProjectFlags,
    readonly origin: string,
    readonly isLoopback: boolean,
  ) {}

  /** A fault in the project is shown, and waits to be mended. A wrong call is thrown. */
  async start(): Promise<Project | undefined> {
    const state = await this.#current();
    if ("project" in state) return state.project;
    if (!(state.error instanceof LiquidError) || state.error.code === "configuration") throw state.error;
    return undefined;
  }

  reload(): void {
    this.#state?.then((state) => ("project" in state ? state.project.close?.() : undefined)).catch(log);
    this.#state = undefined;
    this.#live.changed();
    void this.#current();
  }

  readonly handle = async (request: Request): Promise<Response> => {
    const { hostname, pathname } = new URL(request.url);
    // Another site could point a name of its own at this machine, and so read the project from a visitor's browser.
    const isLocalName = /(?:^|\.)localhost$/.test(hostname) || isIP(hostname.replace(/^\[|\]$/g, "")) !== 0;
    if (this.isLoopback && !isLocalName && hostname !== new URL(this.origin).hostname)
      return new Response("403 Forbidden\n", { status: 403 });
    if (pathname === EVENTS_PATH) return this.#live.events(request);

    const { script } = this.#live;
    const state = await this.#current();
    if ("error" in state) return withScript(errorPage(state.error), script);
    const response = await state.project.handler(request);
    const hasFailed = response.status === 500 && this.#failures.has(request);
    // A piece of HTML that a script fetches is no page.
    if (!hasFailed && request.headers.get("sec-fetch-dest") === "empty") return response;
    return withScript(hasFailed ? errorPage(this.#failures.get(request)) : response, script);
  };

  #current(): Promise<State> {
    const onError = (error: unknown, request?: Request): void => {
      if (request && !this.#failures.has(request)) this.#failures.set(request, error);
      log(error);
    };
    this.#state ??= openProject(this.folder, this.flags, { origin: this.origin, onError }).then(
      (project) => ({ project }),
      (error: unknown) => {
        if (error instanceof LiquidError && error.code !== "configuration") log(error);
        return { error };
      },
    );
    return this.#state;
  }
}

function log(error: unknown): void {
  console.error(`error: ${messageOf(error)}`);
}

import { LiquidError, type MaybePromise, SafeString, type Template } from "@decant/core";
import { deleteHashEntry, setHashEntry } from "@decant/core/values";
import { type GraphQLRequest, type Host, memoryHost } from "@decant/platformos";
import { type AppFile, missingModuleHint } from "../app/app.js";
import { namedFile } from "../app/read-app.js";
import { FORM_PREFIX } from "../app/templates.js";
import type { Client } from "../backend.js";
import { INSTANCE } from "../database/app.js";
import { unescapeHtml } from "../unescape-html.js";
import { locationOf } from "../web/request-context.js";
import { VisitorSession } from "./session.js";
import type { Site } from "./site.js";
import { timeZones } from "./time-zones.js";

type Variables = Readonly<Record<string, unknown>>;

/** One request, job, test or migration: its `context`, and the host that all its renders share. */
export class Execution {
  readonly context: Record<string, unknown>;
  readonly host: Host;
  readonly #site: Site;
  readonly #session: VisitorSession;
  readonly #client: Client;
  #userId: string | undefined;

  private constructor(site: Site, given: Variables, session: VisitorSession) {
    const { app, backend, options } = site;
    this.#site = site;
    this.#session = session;
    this.#client = backend.client({
      session: {
        set: (name, value) =>
          value === undefined ? deleteHashEntry(session.values, name) : setHashEntry(session.values, name, value),
        all: () => session.values,
        userId: () => session.userId,
        signIn: (id) => session.signIn(id),
        signOut: () => session.signOut(),
      },
      render: (source, variables, { name, layout }) => this.#renderNotification(source, variables, name, layout),
      log: (message, type) => options.onLog({ message, type }),
    });
    this.context = {
      params: {},
      location: locationOf(new URL("http://localhost/")),
      environment: options.environment,
      instance: { ...INSTANCE },
      language: "en",
      current_user: null,
      session: session.values,
      authenticity_token: session.token,
      flash: {},
      exports: {},
      modules: Object.fromEntries([...app.modules].map(([name, { version = null }]) => [name, { name, version }])),
      ...given,
    };
    // Neither shows in `{{ context }}`.
    Object.defineProperties(this.context, {
      constants: { value: {}, writable: true, configurable: true },
      globals: { value: { time_zones: timeZones } },
    });
    this.host = this.#host();
  }

  /** `given` adds to `context`. */
  static async start(site: Site, given: Variables = {}, session = new VisitorSession()): Promise<Execution> {
    const execution = new Execution(site, given, session);
    await execution.#readConstants();
    await execution.#readUser();
    return execution;
  }

  /** Only the template sees the locals. All partials see the globals. */
  render(template: Template, locals: Variables = {}, globals: Variables = {}): Promise<string> {
    return template.render(
      { ...globals, context: this.context },
      {
        locals,
        registers: { platformos: this.host },
        onWarning: ({ message }) => this.host.log({ message, type: "error" }),
      },
    );
  }

  /** Renders the file in a transaction, unless any process has done so for this database. */
  renderOnce(file: AppFile): Promise<void> {
    return this.#client.once(`migration ${file.name}`, () => this.render(this.#site.templates.ofFile(file)));
  }

  /** Renders a value of a file's front matter that is not HTML, such as an address. */
  async attributeText(file: AppFile, name: string): Promise<string> {
    return unescapeHtml(await this.renderAttribute(file, name));
  }

  /** Renders a value of a file's front matter, with output escaped for HTML. */
  async renderAttribute(file: AppFile, name: string): Promise<string> {
    const text = String(file.attributes[name] ?? "");
    const isLiquid = /\{[{%]/.test(text);
    return (isLiquid ? await this.render(this.#site.templates.ofText(text, `${file.path} (${name})`)) : text).trim();
  }

  renderLayout(layout: AppFile, content: string, globals: Variables = {}): Promise<string> {
    this.context.layout = { metadata: structuredClone(layout.attributes.metadata ?? {}) };
    return this.render(
      this.#site.templates.ofFile(layout),
      {},
      { ...globals, content_for_layout: new SafeString(content) },
    );
  }

  async #renderNotification(source: string, data: Variables, name: string, layoutName?: string): Promise<string> {
    const { app, templates } = this.#site;
    const content = await this.render(templates.ofText(source, name), {}, data);
    if (layoutName === undefined) return content;
    const layout = app.file("layout", layoutName);
    if (!layout) throw new LiquidError("template-not-found", `${name}: there is no layout '${layoutName}'`);
    return this.renderLayout(layout, content, data);
  }

  #host(): Host {
    const { app, cache, options, templates, translation } = this.#site;
    const client = this.#client;
    const session = this.#session;
    const themePaths = [app.config.theme_search_paths ?? []].flat().map((path) => String(path ?? ""));
    return memoryHost({
      log: options.onLog,
      cache,
      translation,
      session: {
        values: session.values,
        signIn: async (id, minutes) => {
          if (!(await client.user(id)))
            throw new LiquidError("invalid-argument", `No user has the id '${id.slice(0, 80)}'`);
          session.signIn(id, minutes);
          await this.#readUser();
        },
      },
      enqueue: (job) => client.enqueue(job),
      graphql: (request) => this.#query(request),
      transaction: (work) => this.#transact(work),
      isTokenValid: (token, userId) => client.isTokenValid(token, userId),
      ...(options.http && { http: options.http }),
      form: (name) => ({
        template: FORM_PREFIX + name,
        fields: structuredClone(namedFile(app, "form", name)?.attributes.fields),
      }),
      themeSearchPaths: () =>
        themePaths.some((path) => path.includes("{"))
          ? Promise.all(themePaths.map((path) => this.render(templates.ofText(path, "app/config.yml"))))
          : themePaths,
    });
  }

  async #query({ query, variables }: GraphQLRequest): Promise<unknown> {
    const { text, path } =
      "name" in query ? this.#storedQuery(query.name) : { text: query.text, path: `${query.origin} (query)` };
    const result = await this.#client.graphql(text, variables, path);
    if (text.includes("constant_")) await this.#readConstants();
    await this.#readUser();
    return result;
  }

  #storedQuery(name: string): AppFile {
    const { app } = this.#site;
    const file = app.file("graphql", name);
    if (file) return file;
    throw new LiquidError("query-not-found", `No such GraphQL query '${name.slice(0, 200)}'`, {
      hint: missingModuleHint(app, name),
    });
  }

  /** What is undone must not stay in `context` either. */
  async #transact(work: () => MaybePromise<void>): Promise<void> {
    const { constants } = this.context;
    try {
      await this.#client.transaction(work);
    } catch (error) {
      this.context.constants = constants;
      throw error;
    }
  }

  async #readConstants(): Promise<void> {
    this.context.constants = { ...(await this.#client.constants()), ...this.#site.options.constants };
  }

  /** A job has no session, and keeps the user of the request that started it. */
  async #readUser(): Promise<void> {
    const id = this.#session.userId;
    if (id === this.#userId) return;
    this.#userId = id;
    this.context.current_user = (id !== undefined && (await this.#client.user(id))) || null;
  }
}

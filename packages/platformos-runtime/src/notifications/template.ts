import { type BackendApp, type BackendFile, declaredName } from "../database/app.js";
import { DataError } from "../database/data-error.js";
import { asText, type Data } from "../database/stored-values.js";
import { unescapeHtml } from "../unescape-html.js";

/** Renders Liquid that is no file of its own. `name` is for its errors. */
export type Render = (source: string, variables: Data, options: { name: string; layout?: string }) => Promise<string>;

/** The file of an email, an SMS or an API call, whose body and front matter are all Liquid. */
export class NotificationTemplate {
  readonly #file: BackendFile;
  readonly #render: Render;
  readonly #variables: Data;

  constructor(app: BackendApp, kind: "email" | "sms" | "api_call", name: string, data: unknown, render?: Render) {
    const files = app.files(kind);
    const file = files.find((file) => file.name === name) ?? files.find((file) => declaredName(file) === name);
    if (!file) throw new DataError(`The app has no ${kind} template called ${name}`);
    if (!render) throw new DataError(`The template ${name} cannot be rendered here`);
    this.#file = file;
    this.#render = render;
    // Older templates know the data as `form`.
    this.#variables = { data: data ?? {}, form: data ?? {} };
  }

  body(layout = ""): Promise<string> {
    const { body, text = body, path: name } = this.#file;
    return this.#render(text, this.#variables, layout === "" ? { name } : { name, layout });
  }

  /** The first of the fields that the front matter has, as it renders: with output escaped for HTML. */
  async markup(names: readonly string[], variables: Data = {}): Promise<string> {
    const { attributes, path } = this.#file;
    const name = names.find((name) => attributes[name] != null);
    if (name === undefined) return "";
    const value = attributes[name];
    const source = Array.isArray(value) ? value.join(",") : asText(value);
    if (!/\{[{%]/.test(source)) return source.trim();
    return (await this.#render(source, { ...this.#variables, ...variables }, { name: `${path} (${name})` })).trim();
  }

  /** An address or a subject is not HTML, so `O'Neill` and `?a=1&b=2` must come out as they went in. */
  async text(...names: readonly string[]): Promise<string> {
    return unescapeHtml(await this.markup(names));
  }

  async isEnabled(): Promise<boolean> {
    if ((await this.text("enabled")) === "false") return false;
    return this.#file.attributes.trigger_condition == null || (await this.text("trigger_condition")) === "true";
  }
}

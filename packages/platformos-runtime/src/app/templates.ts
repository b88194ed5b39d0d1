import { compiler } from "@decant/compiler";
import { type Environment, environment, LiquidError, type Loader, type Plugin, type Template } from "@decant/core";
import { candidatePaths, platformos } from "@decant/platformos";
import { ASSERTIONS } from "../testing/assertions.js";
import { type App, type AppFile, missingModuleHint } from "./app.js";
import { FORMATS } from "./page-defaults.js";
import { namedFile } from "./read-app.js";

/** Put before the name of a form, for the loader. */
export const FORM_PREFIX = "form:";

const MOST_TEXTS = 500;

/** The app's Liquid, parsed once. */
export class Templates {
  readonly env: Environment;
  readonly #files = new WeakMap<AppFile, Template>();
  readonly #texts = new Map<string, Template>();

  constructor(app: App, plugins: readonly Plugin[]) {
    const { string_interpolation, liquid_raise_mode, liquid_check_mode } = app.config;
    this.env = environment()
      .use(platformos({ stringInterpolation: string_interpolation === true }), compiler(), ...plugins)
      .loader(loaderOf(app))
      .options({
        renderErrors: liquid_raise_mode === false ? "inline" : "throw",
        strictFilters: liquid_check_mode !== "warning",
      })
      .build();
  }

  ofFile(file: AppFile): Template {
    const template = this.#files.get(file) ?? this.env.parse(file.text, file.path);
    this.#files.set(file, template);
    return template;
  }

  /** For Liquid that is not a whole file. */
  ofText(text: string, name: string | undefined): Template {
    const key = `${name} ${text}`;
    const template = this.#texts.get(key) ?? this.env.parse(text, name);
    if (this.#texts.size >= MOST_TEXTS) this.#texts.clear();
    this.#texts.set(key, template);
    return template;
  }
}

function loaderOf(app: App): Loader {
  let byPath: ReadonlyMap<string, AppFile> | undefined;
  const partial = (name: string): AppFile | undefined => {
    byPath ??= new Map([...app.files("partial"), ...app.files("layout")].map((file) => [file.path, file]));
    for (const spelling of [name, ...Array.from(FORMATS.keys(), (format) => `${name}.${format}`)]) {
      for (const path of candidatePaths(spelling)) if (byPath.has(path)) return byPath.get(path);
    }
    return undefined;
  };
  return {
    load(name) {
      const file = name.startsWith(FORM_PREFIX) ? formFile(app, name.slice(FORM_PREFIX.length)) : partial(name);
      if (file) return { text: sourceOf(file), name: file.path };
      const text = ASSERTIONS.get(name);
      if (text !== undefined) return { text };
      const hint = missingModuleHint(app, name);
      if (hint === undefined) return undefined;
      throw new LiquidError("template-not-found", `No such template '${name.slice(0, 200)}'`, { hint });
    },
  };
}

function formFile(app: App, name: string): AppFile {
  const file = namedFile(app, "form", name);
  if (file) return file;
  throw new LiquidError("template-not-found", `No such form '${name.slice(0, 200)}'`, {
    hint: missingModuleHint(app, name),
  });
}

/** The conversion to Markdown goes around the body, and adds no line before it. */
function sourceOf(file: AppFile): string {
  const { text, body } = file;
  const head = text.slice(0, text.length - body.length);
  if (!head.includes("converter") || file.attributes.converter !== "markdown") return text;
  return `${head}{% capture markdown %}${body}{% endcapture %}{{ markdown | markdown }}`;
}

import {
  type Context,
  defineTag,
  type Environment,
  environment,
  LiquidError,
  type MaybePromise,
  type Plugin,
  type Template,
} from "@decant/core";
import { TemplateDrop } from "../drops/template.js";
import { shopify } from "../flavor.js";
import { storefrontMessages } from "../render/locales.js";
import { pageState } from "../render/page-state.js";
import { REQUEST_REGISTER, type RequestFacts } from "../render/request.js";
import type { SectionList } from "../sections/instance.js";
import {
  idPrefix,
  placementsIn,
  renderSection,
  renderSections,
  sectionListFile,
  staticPlacement,
} from "../sections/sections.js";
import { openTag } from "../values/html.js";
import type { ThemeFiles } from "./files.js";
import { headerFor, withScripts } from "./header.js";
import type { Languages } from "./languages.js";
import type { Page } from "./page.js";
import type { Shopper } from "./shopper.js";
import { withLocalEvents } from "./standard-events.js";
import { variablesFor } from "./variables.js";

const LONGEST_SELECTOR = 1000;

type Html = string | readonly (string | null)[];

/** Work inside a render. It may change the variables until a template has read them. */
type Job<Result> = (context: Context, variables: Record<string, unknown>) => MaybePromise<Result>;

export interface Scene {
  readonly page: Page;
  readonly shopper: Shopper;
  /** Gets each error that is written into the page. */
  onError(error: LiquidError): void;
}

/** A page is one render, so that its layout and sections share their state and their limits. This tag starts it. */
const storefront = defineTag({
  name: "storefront",
  description: "Renders the page that was asked for.",
  render(_markup, context) {
    const { start } = context.registers as { start?: (context: Context) => Promise<undefined> };
    context.registers.start = undefined;
    return start?.(context);
  },
});

export class Renderer {
  readonly env: Environment;
  readonly #entry: Template;
  /** The JSON templates and section groups, by what the ids of their sections start with. */
  readonly #lists: ReadonlyMap<string, string>;

  constructor(
    readonly files: ThemeFiles,
    readonly languages: Languages,
    plugins: readonly Plugin[],
    timeZone: string,
  ) {
    // No compiler(): a theme has so much code that V8 needs thousands of pages to gain on the evaluator.
    this.env = environment()
      .use(shopify(), { name: "storefront", tags: [storefront] }, ...plugins)
      .loader(files)
      .options({ renderErrors: "inline", timeZone, cacheSize: Infinity })
      .build();
    this.#entry = this.env.parse("{% storefront %}");
    this.#lists = new Map(files.matching(/^(?:templates|sections)\/.+\.json$/).map((path) => [idPrefix(path), path]));
  }

  /** A fault that spoils the whole page is thrown, and one in a line of Liquid is written into it, as on Shopify. */
  async run<Result extends Html>({ page, shopper, onError }: Scene, job: Job<Result>): Promise<Result> {
    const variables = variablesFor(page, shopper, this.languages);
    variables.template = new TemplateDrop(page.type, this.templateFor(page, shopper)?.suffix);
    variables.content_for_header = () => headerFor(shopper);
    const facts: RequestFacts = {
      query: shopper.query,
      defaultLocale: this.languages.themeDefault,
      form: shopper.session.outcome,
    };
    let done: Promise<Result> | undefined;
    const work = async (context: Context): Promise<Result> => {
      // A fault in these would be reported by every line that uses them.
      await context.getGlobal("settings");
      await storefrontMessages(context);
      return job(context, variables);
    };
    const start = (context: Context): Promise<undefined> => {
      done = work(context);
      return done.then(ignore, ignore);
    };
    const { warnings } = await this.#entry.tryRender(variables, { registers: { start, [REQUEST_REGISTER]: facts } });
    const result = await (done as Promise<Result>);
    for (const error of warnings) if (isShown(error, result)) onError(error);
    return result;
  }

  /** The alternate that `view` or the resource names, if the theme has it, or else the default. */
  templateFor(
    { type, suffix: own }: Page,
    { query }: Shopper,
  ): { path: string; suffix: string | undefined } | undefined {
    for (const suffix of [query.get("view") ?? own, undefined]) {
      const name = `templates/${type}${suffix ? `.${suffix}` : ""}`;
      const path = [`${name}.json`, `${name}.liquid`].find((each) => this.files.paths.has(each));
      if (path) return { path, suffix: suffix || undefined };
    }
    return undefined;
  }

  page(scene: Scene): Promise<string> {
    const { page, shopper } = scene;
    const { path } = this.templateFor(page, shopper) ?? {};
    return this.run(scene, async (context, variables) => {
      const list = path?.endsWith(".json") ? await sectionListFile(path, context) : undefined;
      const content = await context.capture(async () => {
        if (path && list) return renderList(path, list, context);
        if (!path && !page.builtIn)
          throw new LiquidError("template-not-found", `Could not find asset templates/${page.type}.json`);
        return context.include(path ? await context.partial(path) : context.parse(page.builtIn as string));
      });
      const layout = this.#layoutPath(page, list?.layout ?? pageState(context).layout, list);
      if (!layout) return content;
      variables.content_for_layout = content;
      const html = await context.capture(async () =>
        context.include(await context.partial(layout), ["content_for_layout"], [content]),
      );
      return withLocalEvents(withScripts(html, pageState(context).scripts));
    });
  }

  /** For the Section Rendering API. An id that names nothing gives `null`. */
  sections(scene: Scene, ids: readonly string[]): Promise<(string | null)[]> {
    return this.run(scene, async (context) => {
      const rendered: (string | null)[] = [];
      for (const id of ids) rendered.push(await this.#section(id, context));
      return rendered;
    });
  }

  async #section(id: string, context: Context): Promise<string | null> {
    const path = this.#lists.get(id.slice(0, id.indexOf("__") + 2));
    const list = path === undefined ? undefined : await sectionListFile(path, context);
    const placement =
      path && list
        ? placementsIn(path, list).find((each) => each.id === id)
        : this.files.paths.has(`sections/${id}.liquid`) && (await staticPlacement(id, context, true));
    return placement ? context.capture(() => renderSection({ ...placement, index: undefined }, context)) : null;
  }

  #layoutPath({ type }: Page, chosen: string | false | undefined, list: SectionList | undefined): string | undefined {
    const usual = type === "gift_card" ? ["gift_card"] : type === "password" ? ["password", "theme"] : ["theme"];
    if (chosen === false) return undefined;
    if (chosen === undefined)
      return usual.map((name) => `layout/${name}.liquid`).find((path) => this.files.paths.has(path));
    const path = `layout/${chosen}.liquid`;
    if (this.files.paths.has(path)) return path;
    list?.root.get("layout").fail(`Could not find asset ${path}`);
    throw new LiquidError("template-not-found", `Could not find asset ${path}`);
  }
}

/** Shopify prints no error for a tag such as `assign`, and its own themes rely on that. */
function isShown({ code, reason }: LiquidError, result: Html): boolean {
  return code !== "invalid-argument" || [result].flat().some((html) => html?.includes(`): ${reason}`));
}

function ignore(): undefined {
  return undefined;
}

/** `wrapper` is a selector such as `div#main.wide[data-kind=list]`. */
async function renderList(path: string, list: SectionList, context: Context): Promise<void> {
  const wrapper = list.root.get("wrapper");
  const selector = wrapper.text("");
  if (selector.length > LONGEST_SELECTOR) wrapper.expected(`at most ${LONGEST_SELECTOR} characters long`);
  const tag = /^[a-z][a-z\d-]*/.exec(selector)?.[0] ?? (selector && wrapper.expected("a selector such as div#main"));
  const outside = selector.replace(/\[[^\]]*\]/g, "");
  const classes = outside.match(/(?<=\.)[\w-]+/g)?.join(" ");
  const others = [...selector.matchAll(/\[([\w-]+)=?["']?([^\]"']*)["']?\]/g)].map(([, name, value]) => [name, value]);
  if (tag)
    context.write(
      openTag(tag, { id: /#([\w-]+)/.exec(outside)?.[1], class: classes, ...Object.fromEntries(others) }, context),
    );
  await renderSections(placementsIn(path, list), context);
  if (tag) context.write(`</${tag}>`);
}

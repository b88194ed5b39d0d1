import { type Context, LiquidError, type MaybePromise } from "@decant/core";
import { givenData } from "../json/parse.js";
import { lookUp, schemaMessages } from "../render/locales.js";
import { loadFileOf, sectionPath } from "../sections/files.js";
import { blankInstance, readInstance } from "../sections/instance.js";
import { schemaOf } from "../sections/schema.js";
import { renderSection as renderPlacement } from "../sections/sections.js";
import { themeSettings } from "../sections/theme-settings.js";
import { pageFor } from "./routes.js";
import { newSession } from "./sessions.js";
import { openTheme, storefrontOf, type Theme } from "./theme.js";

type Values = Readonly<Record<string, unknown>>;

export interface RenderOptions {
  /** The page that it stands on, whose objects it sees: `/products/alder-mug`. The default is the home page. */
  readonly url?: string | undefined;
  /** More variables, which hide the page's. A snippet's arguments go here. */
  readonly data?: Values | undefined;
  /** Changes to the theme's settings, as `settings_data.json` would store them. */
  readonly themeSettings?: Values | undefined;
}

interface Block {
  readonly type: string;
  readonly id?: string;
  readonly static?: boolean;
  readonly settings?: Values;
  readonly blocks?: readonly Block[];
}

export interface SectionOptions extends RenderOptions {
  /** The preset to start from, by its name as the editor shows it, or its index. The default is the first, if there is one. */
  readonly preset?: string | number | undefined;
  /** Changes to its settings, as a template would store them: a product is its handle. An object is used as it is. */
  readonly settings?: Values | undefined;
  /** In place of the preset's. */
  readonly blocks?: readonly Block[] | undefined;
}

/** The HTML of a section, with its wrapper. `theme` may be a folder. Any Liquid error rejects. */
export function renderSection(theme: Theme | string, name: string, options: SectionOptions = {}): Promise<string> {
  const { preset, settings, blocks } = options;
  return renderAlone(theme, options, async (context) => {
    const { presets, default: usual } = schemaOf(
      await loadFileOf(blankInstance(name, name), sectionPath(name), context),
    );
    const messages = await schemaMessages(context);
    const names = presets.map((each) => each.get("name").text(""));
    const shown = names.map((each) => lookUp(messages, each.replace(/^t:/, "")) ?? each);
    const index = typeof preset === "string" ? Math.max(names.indexOf(preset), shown.indexOf(preset)) : (preset ?? 0);
    const chosen = presets[index];
    if (preset !== undefined && !chosen) {
      throw new LiquidError("invalid-argument", `The section '${name}' has no preset ${JSON.stringify(preset)}`, {
        hint: shown.length > 0 ? `Its presets are: ${shown.join(", ")}.` : undefined,
      });
    }
    const start = readInstance(name, chosen ?? usual, name);
    const children = blocks ? readInstance(name, givenData({ blocks }), name) : start;
    const instance = {
      ...start,
      blocks: children.blocks,
      staticBlocks: children.staticBlocks,
      settings: { ...start.settings, ...settings },
    };
    return renderPlacement({ instance, id: name, location: "template", index: 1 }, context);
  });
}

/** The HTML of a snippet. `theme` may be a folder. Any Liquid error rejects. */
export function renderSnippet(theme: Theme | string, name: string, options: RenderOptions = {}): Promise<string> {
  return renderAlone(theme, options, async (context) => context.render(await context.partial(name)));
}

async function renderAlone(
  theme: Theme | string,
  options: RenderOptions,
  write: (context: Context) => MaybePromise<void>,
): Promise<string> {
  const storefront = storefrontOf(typeof theme === "string" ? openTheme(theme) : theme);
  const shopper = storefront.shopperAt(new URL(options.url ?? "/", "http://localhost"), newSession());
  const page = pageFor(shopper);
  const settings = (context: Context): unknown => themeSettings(context, options.themeSettings);
  const errors: LiquidError[] = [];
  const scene = {
    shopper,
    page: { ...page, variables: { ...page.variables, settings, ...options.data } },
    onError: (error: LiquidError) => errors.push(error),
  };
  const html = await storefront.renderer.run(scene, (context) => context.capture(() => write(context)));
  if (errors[0]) throw errors[0];
  return html;
}

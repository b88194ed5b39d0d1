import { type Context, Drop } from "@decant/core";
import { after, mapEach, member } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { colorValue } from "../values/color.js";
import { fontOf } from "../values/font.js";
import { Listing } from "../values/listing.js";
import { ImageDrop } from "../values/picture.js";
import { TextDrop } from "../values/text-drop.js";
import { stableNumber } from "../values/urls.js";
import type { SettingDefinition } from "./schema.js";

export const HTML_TYPES: ReadonlySet<string> = new Set(["richtext", "inline_richtext"]);
export const TEXT_TYPES: ReadonlySet<string> = new Set(["text", "textarea", "url", ...HTML_TYPES]);

/** The global in which each type of resource is found by its handle. */
const CATALOGS: ReadonlyMap<string, string> = new Map([
  ["product", "all_products"],
  ["collection", "collections"],
  ["page", "pages"],
  ["blog", "blogs"],
  ["article", "articles"],
  ["link_list", "linklists"],
  ["metaobject", "metaobjects"],
]);

type Lazy = (context: Context) => unknown;
type Nested = (definitions: readonly SettingDefinition[], values: Readonly<Record<string, unknown>>) => object;

/** The value of a setting that needs nothing but what is stored. An object is taken to be the value already. */
export function fixedValue({ type, parts }: SettingDefinition, stored: unknown, nested: Nested): unknown {
  if (stored === undefined || stored === null) return unsetValue(type);
  if (type === "color" && typeof stored === "string") return colorValue(stored);
  if (type === "font_picker") return fontOf(stored) ?? null;
  if (type === "video_url" && typeof stored === "string") return videoUrl(stored);
  if (type === "image_picker" || type === "video") return typeof stored === "string" ? null : stored;
  if (type === "color_palette") return new Group(entriesOf(stored), (_id, color) => colorValue(String(color)));
  if (type !== "color_scheme_group") return stored;
  const settingsIn = (scheme: unknown): Record<string, unknown> => Object(Object(scheme).settings);
  return new Group(entriesOf(stored), (id, scheme) => new ColorScheme(id, nested(parts, settingsIn(scheme))));
}

function unsetValue(type: string): unknown {
  if (type === "checkbox") return false;
  if (type === "text_alignment") return "left";
  if (type.endsWith("_list") && type !== "link_list") return counted([]);
  const isEmptyText =
    CATALOGS.has(type) || ["text", "textarea", "html", "liquid"].includes(type) || HTML_TYPES.has(type);
  return isEmptyText ? "" : null;
}

/** The way to the value of a setting that names something in the store, or `undefined` for any other. */
export function storeValue(definition: SettingDefinition, stored: unknown): Lazy | undefined {
  const { id, type } = definition;
  if (type === "color_scheme") return (context) => colorScheme(String(stored), context);
  const itemType = type.replace(/_list$/, "");
  if (Array.isArray(stored) && CATALOGS.has(itemType)) {
    const item = { ...definition, type: itemType };
    const find = (handle: unknown, context: Context): unknown =>
      typeof handle === "string" ? resource(item, handle, context) : handle;
    return (context) =>
      after(
        mapEach(stored, (handle) => find(handle, context)),
        (found) => {
          const items = found.filter(Boolean);
          const parameter = `page_${stableNumber(`${id} ${stored.length}`).toString(16)}`;
          return counted(items, parameter);
        },
      );
  }
  if (typeof stored !== "string" || stored === "") return undefined;
  if (CATALOGS.has(type)) return (context) => resource(definition, stored, context);
  if (type === "image_picker")
    return (context) => image(stored.replace(/^shopify:\/\/(?:shop_images|files)\//, ""), context);
  if (type !== "url" || !stored.startsWith("shopify://")) return undefined;
  return (context) => after(siteOf(context), ({ root }) => `${root}/${stored.slice("shopify://".length)}`);
}

function resource({ type, metaobjectType }: SettingDefinition, handle: string, context: Context): unknown {
  const catalog = context.getGlobal(CATALOGS.get(type) as string);
  const ofType = type === "metaobject" ? after(catalog, (all) => member(all, metaobjectType, context)) : catalog;
  const found = after(ofType, (all) => member(all, handle.replace(/^shopify:\/\/\w+\//, ""), context));
  return after(found, (value) => value || null);
}

function image(name: string, context: Context): unknown {
  const found = after(context.getGlobal("images"), (images) => member(images, name, context));
  return after(found, (value) => value || new ImageDrop({ src: `files/${name}` }));
}

/** A scheme that no longer exists gives the first one. */
function colorScheme(id: string, context: Context): unknown {
  return after(context.getGlobal("settings"), (settings) => {
    const schemes = Object.values(Object(settings)).find(
      (value) => value instanceof Group && [...value][0] instanceof ColorScheme,
    );
    return schemes instanceof Group ? (schemes.liquidMethodMissing(id) ?? [...schemes][0]) : id;
  });
}

function entriesOf(stored: unknown): [string, unknown][] {
  return Object.entries(Object(stored));
}

/** Values that a loop visits in order, and that can be asked for by id. */
class Group extends Drop {
  readonly #members: ReadonlyMap<unknown, unknown>;

  constructor(entries: readonly [string, unknown][], make: (id: string, stored: unknown) => unknown) {
    super();
    this.#members = new Map(entries.map(([id, stored]) => [id, make(id, stored)]));
  }

  override liquidMethodMissing(id: unknown): unknown {
    return this.#members.get(id);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#members.values();
  }
}

class ColorScheme extends TextDrop {
  constructor(
    readonly id: string,
    readonly settings: object,
  ) {
    super();
  }

  override valueOf(): string {
    return this.id;
  }
}

class VideoUrl extends TextDrop {
  readonly #url: string;

  constructor(
    url: string,
    readonly type: string,
    readonly id: string,
  ) {
    super();
    this.#url = url;
  }

  override valueOf(): string {
    return this.#url;
  }
}

function videoUrl(url: string): VideoUrl | null {
  const pattern = url.includes("youtube.com/watch?")
    ? /[?&]v=([\w-]+)/
    : /youtu(?:\.be|be\.com\/(?:embed|shorts))\/([\w-]+)/;
  const youtube = pattern.exec(url)?.[1];
  const vimeo = /vimeo\.com\/(?:video\/)?(\d+)/.exec(url)?.[1];
  const id = youtube ?? vimeo;
  return id ? new VideoUrl(url, youtube ? "youtube" : "vimeo", id) : null;
}

function counted(items: readonly unknown[], parameter?: string): unknown {
  return new Listing(items.length, (index) => items[index], parameter).asDrop();
}

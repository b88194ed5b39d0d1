import type { Plugin } from "@decant/core";
import { type Handler, pages } from "@decant/pages";
import type { StoreData } from "../store/data.js";
import { loadStore } from "../store/load.js";
import { diskAssets } from "./assets.js";
import { ThemeFiles } from "./files.js";
import { Languages } from "./languages.js";
import { Renderer } from "./renderer.js";
import { Sessions } from "./sessions.js";
import { Storefront } from "./storefront.js";

export interface ThemeOptions {
  /** The path of a JSON store or a product CSV, or a store's data. The default is the sample store. */
  readonly store?: string | StoreData | undefined;
  readonly plugins?: readonly Plugin[] | undefined;
  /** Where carts are kept. Give the next theme the same map, and visitors keep theirs. */
  readonly sessions?: Map<string, unknown> | undefined;
  /** Gets each failure, and each error that was written into a page. By default they go to the console. */
  onError?(error: unknown, request: Request): void;
}

/** A theme with a store. It does not notice changes to their files. */
export interface Theme {
  /** The shop, as a Fetch API handler. */
  readonly handle: Handler;
}

const storefronts = new WeakMap<Theme, Storefront>();

/** A fault in the store is thrown here. One in the theme shows when a page needs that file. */
export function openTheme(folder: string, options: ThemeOptions = {}): Theme {
  const { store = {}, plugins = [], sessions = new Map(), onError = (error) => console.error(error) } = options;
  const [files, catalog] = [new ThemeFiles(folder), loadStore(store)];
  const { shop } = catalog.store;
  const renderer = new Renderer(files, new Languages(files, shop), plugins, shop.timeZone);
  const storefront = new Storefront(renderer, catalog, new Sessions(sessions));
  const assets = diskAssets(folder, typeof store === "string" ? store : undefined);
  const fromDisk = pages(renderer.env, { assets, onError });

  const handle = pages(renderer.env, {
    onError,
    routes: [
      {
        path: /^/,
        methods: ["GET", "POST"],
        template: "",
        load(page) {
          const respond = (): Promise<Response> => storefront.respond(page, (error) => onError(error, page.request));
          return page.path.startsWith("/cdn/") ? fromDisk(page.request, respond) : respond();
        },
      },
    ],
  });
  const theme = { handle };
  storefronts.set(theme, storefront);
  return theme;
}

export function storefrontOf(theme: Theme): Storefront {
  return storefronts.get(theme) as Storefront;
}

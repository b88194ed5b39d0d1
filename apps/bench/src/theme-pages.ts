import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openTheme, type StoreData } from "@decant/shopify/theme";
import { measure, type Task } from "./timing.js";

export interface ThemePage {
  readonly storeSize: number;
  /** The products on the page. A theme that has no setting for it decides their number. */
  readonly shown: number;
  readonly bytes: number;
  readonly pagesPerSecond: number;
}

const PAGE_SIZE = 24;
const STORE_SIZES = [100, 50_000];
/** Enough for the JavaScript engine to optimise what the page runs. */
const WARM_UP = 300;

/** The first page of `/collections/all`, from the request to the bytes of the response. */
export async function themePages(theme: string, milliseconds: number): Promise<ThemePage[]> {
  const folder = mkdtempSync(join(tmpdir(), "decant-bench-"));
  try {
    cpSync(theme, folder, { recursive: true, filter: (path) => !/[/\\](?:\.git|node_modules)$/.test(path) });
    setPageSize(join(folder, "templates/collection.json"));
    const tasks = new Map<Omit<ThemePage, "pagesPerSecond">, Task>();
    for (const storeSize of STORE_SIZES) {
      const onError = (error: unknown): never => {
        throw error;
      };
      const { handle } = openTheme(folder, { store: store(storeSize), onError });
      const run = async (): Promise<ArrayBuffer> =>
        (await handle(new Request("http://localhost/collections/all"))).arrayBuffer();
      for (let count = 0; count < WARM_UP; count++) await run();
      const page = await run();
      const shown = new Set(new TextDecoder().decode(page).match(/\/products\/item-\d+/g)).size;
      if (shown === 0) throw new Error("The theme's collection page links to no product");
      tasks.set({ storeSize, shown, bytes: page.byteLength }, { isAsync: true, run });
    }
    const times = await measure(tasks, 5 * milliseconds);
    return [...times].map(([page, microseconds]) => ({ ...page, pagesPerSecond: 1e6 / microseconds }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function setPageSize(template: string): void {
  if (!existsSync(template)) return;
  writeFileSync(template, readFileSync(template, "utf8").replace(/("products_per_page":\s*)\d+/g, `$1${PAGE_SIZE}`));
}

/** Each product has six variants and two images, and every fifth is on sale. */
function store(size: number): StoreData {
  const products = Array.from({ length: size }, (_, index) => {
    const price = 1000 + 100 * (index % 90);
    const variants = ["Clay", "Moss", "Slate"].flatMap((color) =>
      ["Small", "Large"].map((size, step) => ({
        options: [color, size],
        price: price + 500 * step,
        compare_at_price: index % 5 === 0 ? price + 1000 : undefined,
        inventory_quantity: index % 11,
      })),
    );
    return {
      title: `Item ${index + 1}`,
      vendor: `Maker ${index % 7}`,
      type: `Kind ${index % 4}`,
      tags: [`Tag ${index % 10}`],
      images: [`item-${index}.jpg`, `item-${index}-back.jpg`],
      options: ["Color", "Size"],
      variants,
    };
  });
  return { products };
}

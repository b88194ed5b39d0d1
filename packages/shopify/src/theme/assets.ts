import { dirname, join } from "node:path";
import type { Asset, Assets } from "@decant/pages";
import { folderAssets } from "@decant/pages/node";
import { ASSETS } from "../filters/image-urls.js";
import { IMAGE_FILE, withoutSize } from "./cdn.js";

export const THEME_ASSETS: string = `/cdn/shop/${ASSETS}/`;
const SHOP_FILES = "/cdn/shop/files/";

/** The theme's assets, and the media that lie beside the store's file. Its other neighbours stay private. */
export function diskAssets(themeFolder: string, storeFile: string | undefined): Assets {
  const ofTheme = folderAssets(join(themeFolder, "assets"));
  const ofStore = storeFile === undefined ? undefined : folderAssets(dirname(storeFile));
  const atAnySize = async (assets: Assets, path: string): Promise<Asset | undefined> =>
    (await assets(path)) ?? assets(withoutSize(path));
  return (path) => {
    if (path.startsWith(THEME_ASSETS)) return atAnySize(ofTheme, path.slice(THEME_ASSETS.length - 1));
    const isMedia = IMAGE_FILE.test(path) || /\.(?:glb|mov|mp4|usdz|webm)$/i.test(path);
    return ofStore && isMedia && path.startsWith(SHOP_FILES)
      ? atAnySize(ofStore, path.slice(SHOP_FILES.length - 1))
      : undefined;
  };
}

import { join } from "node:path";
import type { Assets } from "@decant/pages";
import { folderAssets } from "@decant/pages/node";
import { foldersOf } from "@decant/platformos";
import type { App } from "../app/app.js";

export const ASSETS_PATH = "/assets/";

/** `/assets/NAME` and `/assets/modules/MODULE/NAME`. */
export function appAssets(app: App): Assets {
  return async (path) => {
    const [, module, inner] = /^\/assets(?:\/modules\/([^/]+))?(\/.+)$/s.exec(path) ?? [];
    if (inner === undefined) return undefined;
    const places =
      module !== undefined && app.modules.has(module)
        ? foldersOf("asset", module).map((folder) => [folder, inner] as const)
        : [];
    const own = foldersOf("asset").map((folder) => [folder, path.slice(ASSETS_PATH.length - 1)] as const);
    for (const [folder, name] of [...own, ...places]) {
      const asset = await folderAssets(join(app.folder, folder))(name);
      if (asset) return asset;
    }
    return undefined;
  };
}

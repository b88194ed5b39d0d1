export { fileAsset, folderAssets } from "./folder-assets.js";
export { nodeHandler } from "./node-handler.js";

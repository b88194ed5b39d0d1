export { type DecodeOptions, decodeText } from "@decant/core/node";
export { expressEngine } from "./express.js";
export { type FileLoaderOptions, fileLoader } from "./file-loader.js";
export { nodeStream } from "./stream.js";

// `@decant/core/node`: what packages that read files have in common.
export { type DecodeOptions, decodeText } from "./decode.js";

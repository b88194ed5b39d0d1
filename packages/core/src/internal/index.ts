// `@decant/core/internal`: small rules that several of Decant's own packages need. It is no public API.
// It imports nothing of the engine at run time, so that it splits no chunk that a cold start loads.

export { borrowFilter } from "./borrow-filter.js";
export { escapeByCode, escapeForPattern, escapeMarkup } from "./escape.js";
export { latinToAscii } from "./latin.js";
export { messageOf } from "./message.js";
export { offsetOf } from "./offset.js";
export { percentEncode, tryDecodeComponent } from "./percent.js";
export { isRecord } from "./record.js";

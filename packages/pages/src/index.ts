export type { Asset, Assets } from "./assets.js";
export { HttpError } from "./http-error.js";
export { type Handler, type PagesOptions, pages } from "./pages.js";
export { nestedParams, readBody } from "./params.js";
export type { PageRequest, Route, View } from "./routes.js";

export { buildSite, renderSite } from "./build.js";
export type { SiteOptions } from "./options.js";
export type { SiteFile } from "./outputs.js";

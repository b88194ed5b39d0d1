// `@decant/shopify/theme`: a theme's folder as a shop. It needs Node.
export type { StoreData } from "../store/data.js";
export { type RenderOptions, renderSection, renderSnippet, type SectionOptions } from "./testing.js";
export { openTheme, type Theme, type ThemeOptions } from "./theme.js";

// `@decant/pages/internal`: what Decant's own servers have in common. It is no public API.
export { cookiePairs } from "./cookies.js";

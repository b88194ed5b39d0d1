export { jekyll } from "./flavor.js";

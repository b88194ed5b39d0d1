export { shopify } from "./flavor.js";

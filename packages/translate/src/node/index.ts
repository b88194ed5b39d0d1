export { loadCatalogs } from "./load.js";
export { toPot } from "./pot.js";

// `@decant/core/tooling`: the engine's own rules, for linters and editors that must agree with it.
export { arityOf } from "../environment/filter.js";
export { closerOf } from "../environment/tag.js";
export { printable, Source } from "../errors/source.js";
export { nearestName } from "../errors/suggestion.js";

import type { Check } from "../check.js";
import { imgWidthAndHeight } from "./img-width-and-height.js";
import { parserBlockingScript } from "./parser-blocking-script.js";
import { unclosedHtmlElement } from "./unclosed-html-element.js";
import { unknownFilter } from "./unknown-filter.js";

/** The checks that every flavor has. A flavor brings the rest. */
export const CHECKS: readonly Check[] = [
  // Liquid
  unknownFilter,

  // HTML
  imgWidthAndHeight,
  parserBlockingScript,
  unclosedHtmlElement,

  // Data
];

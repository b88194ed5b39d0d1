import type { Check } from "../check.js";
import { unknownFilter } from "./unknown-filter.js";

/** The checks that every flavor has. A flavor brings the rest. */
export const CHECKS: readonly Check[] = [
  // Liquid
  unknownFilter,

  // HTML

  // Data
];

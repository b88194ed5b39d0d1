import { definePlugin, type Plugin } from "@decant/core";
import { currency } from "./currency.js";
import { datetime } from "./datetime.js";
import { decimal } from "./decimal.js";
import type { FormattingOptions } from "./formatting/settings.js";
import { indexOf } from "./index-of.js";
import { json } from "./json.js";
import { range } from "./range.js";
import { scriptTag } from "./script-tag.js";
import { sortNumeric } from "./sort-numeric.js";
import { stylesheetTag } from "./stylesheet-tag.js";
import { unit } from "./unit.js";

export { negativeSlice } from "./slice.js";
export type { FormattingOptions };
export { currency, datetime, decimal, indexOf, json, range, scriptTag, sortNumeric, stylesheetTag, unit };

/** All the extra filters but `negativeSlice`, which changes a standard one. */
export function extraFilters(options: FormattingOptions = {}): Plugin {
  return definePlugin({
    name: "extra-filters",
    plugins: [
      json(),
      indexOf(),
      range(),
      sortNumeric(),
      scriptTag(),
      stylesheetTag(),
      currency(options),
      decimal(options),
      unit(options),
      datetime(),
    ],
  });
}

export default extraFilters;

import { definePlugin, type Plugin } from "@decant/core";
import { date } from "./date/date.js";
import { defaultFilter } from "./default.js";
import { base64Decode, base64Encode, base64UrlSafeDecode, base64UrlSafeEncode } from "./encoding/base64.js";
import { escapeFilter, escapeOnce, safe, stripHtml } from "./encoding/html.js";
import { urlDecode, urlEncode } from "./encoding/url.js";
import { first, last, size, slice } from "./lists/access.js";
import { find, findIndexFilter, has, reject, where } from "./lists/search.js";
import { sort, sortNatural } from "./lists/sort.js";
import { compact, concat, join, map, reverse, sum } from "./lists/transform.js";
import { uniq } from "./lists/uniq.js";
import { abs, atLeast, atMost, dividedBy, minus, modulo, plus, times } from "./math/arithmetic.js";
import { ceil, floor, round } from "./math/rounding.js";
import { append, prepend } from "./text/affix.js";
import { capitalize, downcase, upcase } from "./text/letter-case.js";
import { remove, removeFirst, removeLast, replace, replaceFirst, replaceLast } from "./text/replace.js";
import { split } from "./text/split.js";
import { truncate, truncatewords } from "./text/truncate.js";
import { lstrip, newlineToBr, rstrip, squish, strip, stripNewlines } from "./text/whitespace.js";

const plugin = definePlugin({
  name: "standard-filters",
  filters: [
    ...[append, prepend, capitalize, downcase, upcase, split, truncate, truncatewords],
    ...[remove, removeFirst, removeLast, replace, replaceFirst, replaceLast],
    ...[strip, lstrip, rstrip, squish, stripNewlines, newlineToBr],
    ...[escapeFilter, escapeOnce, safe, stripHtml, urlEncode, urlDecode],
    ...[base64Encode, base64Decode, base64UrlSafeEncode, base64UrlSafeDecode],
    ...[plus, minus, times, dividedBy, modulo, abs, atLeast, atMost, ceil, floor, round],
    ...[size, first, last, slice, where, reject, find, findIndexFilter, has],
    ...[sort, sortNatural, uniq, map, compact, reverse, concat, join, sum],
    ...[date, defaultFilter],
  ],
});

/** The filters of Ruby Liquid, and `safe` for auto-escaping. */
export function standardFilters(): Plugin {
  return plugin;
}

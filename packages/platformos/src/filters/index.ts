import type { FilterDefinition } from "@decant/core";
import { PROPERTIES } from "./arrays/properties.js";
import { RESHAPING } from "./arrays/reshape.js";
import { SEARCHING } from "./arrays/search.js";
import { SETS } from "./arrays/sets.js";
import { CIPHERS } from "./crypto/ciphers.js";
import { DIGESTS } from "./crypto/digests.js";
import { isGpgValid } from "./crypto/gpg.js";
import { RANDOM } from "./crypto/random.js";
import { TOKENS } from "./crypto/tokens.js";
import { ENCODINGS } from "./encoding/encodings.js";
import { GZIP } from "./encoding/gzip.js";
import { CSV } from "./formats/csv.js";
import { JSON_FILTERS } from "./formats/json.js";
import { XML } from "./formats/xml.js";
import { hashDiff } from "./hashes/diff.js";
import { HASHES } from "./hashes/hashes.js";
import { SERVICES } from "./host/services.js";
import { ESCAPING } from "./html/escaping.js";
import { MARKUP } from "./html/markup.js";
import { NUMBER_FORMATS } from "./numbers/format.js";
import { MONEY } from "./numbers/money.js";
import { REGEXPS } from "./regexp/filters.js";
import { INFLECTION } from "./text/inflection.js";
import { toMobileNumber } from "./text/phone.js";
import { PLAIN_TEXT } from "./text/plain.js";
import { useragent } from "./text/user-agent.js";
import { TIMES } from "./time/filters.js";
import { EMBEDS } from "./urls/embeds.js";
import { QUERIES } from "./urls/query.js";
import { URL_TEMPLATES } from "./urls/templates.js";

/** A filter that needs a library imports it when it is called, and so works in async renders only. */
export const FILTERS: readonly FilterDefinition[] = [
  ...[RESHAPING, SEARCHING, SETS, PROPERTIES, HASHES, hashDiff],
  ...[PLAIN_TEXT, INFLECTION, REGEXPS, toMobileNumber, useragent, ESCAPING, MARKUP],
  ...[NUMBER_FORMATS, MONEY, TIMES, QUERIES, URL_TEMPLATES, EMBEDS],
  ...[JSON_FILTERS, CSV, XML, ENCODINGS, GZIP],
  ...[DIGESTS, CIPHERS, TOKENS, RANDOM, isGpgValid, SERVICES],
]
  .flat()
  .map(withOlderNames);

/** platformOS keeps each of these filters' aliases only for older apps. */
function withOlderNames(filter: FilterDefinition): FilterDefinition {
  return filter.aliases ? Object.freeze({ ...filter, deprecatedAliases: filter.aliases }) : filter;
}

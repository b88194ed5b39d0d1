// `@decant/core/values`: Ruby's rules for values, for the authors of tags and filters.
export { adopt } from "./adopt.js";
export { characterCount, compareText, isSpace, sliceCharacters, stripEnd, stripStart } from "./characters.js";
export { isTruthy, plainValue } from "./drop.js";
export { equals, isBlank, isEmpty } from "./equality.js";
export { escapeHtml } from "./escape-html.js";
export { deleteHashEntry, type Hash, hashFrom, hashKeys, isHash, setHashEntry } from "./hash.js";
export { asCollection } from "./iterable.js";
export { Lambda } from "./lambda.js";
export { toList, toSequence } from "./list.js";
export { currentLocale, localeTag, setting } from "./locale.js";
export { after, findIndex, finishing, forEach, itemAt, mapEach, type Sequence } from "./maybe-promise.js";
export { memoize } from "./memoize.js";
export {
  Float,
  float,
  type Integer,
  integer,
  isInteger,
  isNumeric,
  magnitude,
  type Numeric,
  parseNumber,
} from "./number.js";
export { standardOperators } from "./operators.js";
export { compare } from "./order.js";
export { firstOf, lastOf, member, property, sizeOf } from "./property.js";
export { Range } from "./range.js";
export { unwrapSafe } from "./safe-string.js";
export { indexOfText } from "./search.js";
export { inspect, toText } from "./text.js";
export { TextBuilder } from "./text-builder.js";
export { epochMilliseconds, isTime, type Time } from "./time.js";
export { toInteger, toNumber, truncateToInteger } from "./to-number.js";

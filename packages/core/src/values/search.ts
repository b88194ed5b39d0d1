import type { Context } from "../render/context.js";

/** V8's search is linear for targets up to this length, and can be quadratic for longer ones. */
const LONGEST_NATIVE = 250;

/** V8 inlines this, where `text.indexOf` is looked up each time once it has met many kinds of string. */
const nativeIndexOf = String.prototype.indexOf;

/** `text.indexOf(target, from)`, in linear time whatever the two hold. */
export function indexOfText(text: string, target: string, from: number, context: Context): number {
  if (target.length <= LONGEST_NATIVE) return nativeIndexOf.call(text, target, from);
  if (target.length > text.length - from) return -1;
  const at = knuthMorrisPratt(text, target, from);
  context.work(8 * ((at === -1 ? text.length : at) - from + target.length));
  return at;
}

function knuthMorrisPratt(text: string, target: string, from: number): number {
  /** For each prefix of the target, the length of the longest shorter one that it ends in. */
  const borders = new Uint32Array(target.length);
  const extend = (matched: number, code: number): number => {
    let length = matched;
    while (length > 0 && target.charCodeAt(length) !== code) length = borders[length - 1] as number;
    return target.charCodeAt(length) === code ? length + 1 : 0;
  };
  for (let at = 1; at < target.length; at++) borders[at] = extend(borders[at - 1] as number, target.charCodeAt(at));
  for (let at = from, matched = 0; at < text.length; at++) {
    matched = extend(matched, text.charCodeAt(at));
    if (matched === target.length) return at + 1 - matched;
  }
  return -1;
}

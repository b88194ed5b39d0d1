import { memoize } from "@decant/core/values";

/** The form of a title that names a resource in URLs. Letters of other scripts stay. */
export const handleOf: (title: string) => string = memoize((title) =>
  decomposed(title.toLowerCase())
    .replace(/[ßæøœđłþ]/g, (letter) => LIGATURES[letter] as string)
    .replace(/(?<=[a-z])\p{M}+|['’"()[\]]/gu, "")
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, ""),
);

/** With accents apart from their letters. Sorting a run of them takes quadratic time, and no language has over 30. */
export function decomposed(text: string): string {
  return text.replace(/(\p{M}{30})\p{M}+/gu, "$1").normalize("NFD");
}

const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", ø: "o", œ: "oe", đ: "d", ł: "l", þ: "th" };

/** One segment of a path or one value of a query. Nothing in the result can end an attribute or a CSS `url()`. */
export function encodePart(text: string): string {
  if (/^[\w.-]*$/.test(text)) return text;
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD")).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodePart).join("/");
}

export function isAbsolute(url: string): boolean {
  return /^(?:https?:)?\/\//i.test(url);
}

/** The path with a query, sorted by name. */
export function withQuery(path: string, query: URLSearchParams): string {
  const sorted = new URLSearchParams(query);
  sorted.sort();
  return sorted.size === 0 ? path : `${path}?${sorted}`;
}

/** A short number that is the same for the same text, for ids that Shopify would have stored. */
export function stableNumber(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

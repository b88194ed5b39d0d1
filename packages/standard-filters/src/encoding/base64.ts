import { type Context, defineFilter, LiquidError } from "@decant/core";
import { TextBuilder } from "@decant/core/values";

export const base64Encode = defineFilter({
  name: "base64_encode",
  description: "Encodes the UTF-8 of text as Base64.",
  example: ["{{ 'tea?>' | base64_encode }}", "dGVhPz4="],
  input: "string",
  returns: "string",
  apply: (text, context) => encode(text, (chunk) => chunk, context),
});

export const base64Decode = defineFilter({
  name: "base64_decode",
  description: "Decodes Base64 to text. Bytes that are not UTF-8 become U+FFFD.",
  example: ["{{ 'dGVhPz4=' | base64_decode }}", "tea?>"],
  input: "string",
  returns: "string",
  apply: (text) => decode(text, "base64_decode"),
});

export const base64UrlSafeEncode = defineFilter({
  name: "base64_url_safe_encode",
  description: "Like `base64_encode`, with `-` and `_` for `+` and `/`.",
  example: ["{{ '???' | base64_url_safe_encode }}", "Pz8_"],
  input: "string",
  returns: "string",
  apply: (text, context) => encode(text, (chunk) => chunk.replaceAll("+", "-").replaceAll("/", "_"), context),
});

export const base64UrlSafeDecode = defineFilter({
  name: "base64_url_safe_decode",
  description: "Decodes URL-safe Base64, with or without its padding.",
  example: ["{{ 'Pz8_' | base64_url_safe_decode }}", "???"],
  input: "string",
  returns: "string",
  apply(text, context) {
    const standard = new TextBuilder(context);
    for (let at = 0; at < text.length; at += CHUNK)
      standard.add(
        text
          .slice(at, at + CHUNK)
          .replaceAll("-", "+")
          .replaceAll("_", "/"),
      );
    const padding = text.endsWith("=") ? "" : "=".repeat(-text.length & 3);
    return decode(standard.toString() + padding, "base64_url_safe_decode");
  },
});

/** A multiple of 3, so that chunks are encoded without padding. */
const CHUNK = 6144;

function encode(text: string, spell: (chunk: string) => string, context: Context): string {
  const bytes = new TextEncoder().encode(text);
  context.reserve(Math.ceil(bytes.length / 3) * 4);
  const encoded = new TextBuilder(context);
  for (let at = 0; at < bytes.length; at += CHUNK)
    encoded.add(spell(btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)))));
  return encoded.toString();
}

/** The last group must be padded, and its spare bits zero. */
const CANONICAL_END = /^(?:[^=]{4}|[^=][AQgw]==|[^=]{2}[AEIMQUYcgkosw048]=)?$/;

function decode(text: string, filter: string): string {
  const isValid =
    text.length % 4 === 0 &&
    !/[^A-Za-z\d+/=]/.test(text) &&
    !text.slice(0, -4).includes("=") &&
    CANONICAL_END.test(text.slice(-4));
  if (!isValid) throw new LiquidError("invalid-argument", `invalid base64 provided to ${filter}`);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

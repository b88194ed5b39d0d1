// Ruby's strings can hold any bytes. Here a byte that is no part of valid UTF-8 is the lone surrogate
// U+DC00 plus that byte. So bytes are ordinary strings, which `append` joins without loss.
import type { Context } from "@decant/core";
import { TextBuilder } from "@decant/core/values";
import { invalid, quoted } from "../operands.js";

export type Bytes = Uint8Array<ArrayBuffer>;

const RAW_BYTE = /[\uDC80-\uDCFF]/gu;
const CHUNK = 8192;

/** A character of valid UTF-8 beyond ASCII, or else any one such byte, in text that has a character for each byte. */
const SEQUENCE =
  /(?:[\xC2-\xDF]|\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF])[\x80-\xBF]|[\x80-\xFF]/g;

export function toBytes(text: string, context: Context): Bytes {
  context.work(16 * text.length);
  const encoder = new TextEncoder();
  if (text.search(RAW_BYTE) === -1) return encoder.encode(text) as Bytes;
  const bytes = new Uint8Array(3 * text.length);
  let [length, copied] = [0, 0];
  for (const { index } of text.matchAll(RAW_BYTE)) {
    if (index > copied) length += encoder.encodeInto(text.slice(copied, index), bytes.subarray(length)).written;
    bytes[length++] = text.charCodeAt(index);
    copied = index + 1;
  }
  return bytes.slice(0, length + encoder.encodeInto(text.slice(copied), bytes.subarray(length)).written);
}

export function fromBytes(bytes: Uint8Array, context: Context): string {
  context.reserve(bytes.length);
  context.work(16 * bytes.length);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(bytes);
  if (!text.includes("\uFFFD")) return text;
  const exact = new TextBuilder(context);
  const latin = latin1(bytes);
  let copied = 0;
  for (const { 0: found, index } of latin.matchAll(SEQUENCE)) {
    exact.add(latin.slice(copied, index));
    copied = index + found.length;
    exact.add(found.length > 1 ? decoder.decode(bytes.subarray(index, copied)) : rawByte(found.charCodeAt(0)));
  }
  return exact.toString() + latin.slice(copied);
}

export function rawByte(byte: number): string {
  return String.fromCharCode(0xdc00 + byte);
}

export function withoutRawBytes(text: string): string {
  return text.replace(RAW_BYTE, "");
}

/** One character for each byte, as `btoa` wants it. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function fromLatin1(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function joined(parts: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

export function base64(bytes: Uint8Array): string {
  return btoa(latin1(bytes));
}

/** With its padding, as Ruby writes it. */
export function urlSafeBase64(bytes: Uint8Array): string {
  return base64(bytes).replaceAll("+", "-").replaceAll("/", "_");
}

/** Reads either alphabet, and passes over all other characters, as Ruby's `decode64` does. */
export function fromBase64(text: string): Bytes {
  const digits = (text.split("=", 1)[0] as string)
    .replaceAll("-", "+")
    .replaceAll("_", "/")
    .replace(/[^A-Za-z\d+/]+/g, "");
  return fromLatin1(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

export function hex(bytes: Uint8Array): string {
  return latin1(bytes).replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"));
}

export function fromHex(text: string): Bytes {
  if (text.length % 2 === 1 || /[^\da-f]/i.test(text)) throw invalid("Expected pairs of hexadecimal digits");
  return new Uint8Array(text.length / 2).map((_, at) => Number.parseInt(text.slice(2 * at, 2 * at + 2), 16));
}

/** A digest or a secret, in the form that a template names. */
export function inForm(bytes: Uint8Array, form: string, context: Context, toBase64 = base64): string {
  if (form === "hex") return hex(bytes);
  if (form === "base64") return toBase64(bytes);
  if (form === "none") return fromBytes(bytes, context);
  throw invalid(`The form must be hex, base64 or none, but is ${quoted(form)}`);
}

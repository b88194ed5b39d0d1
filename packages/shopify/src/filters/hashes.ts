import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { blake3 } from "@noble/hashes/blake3.js";
import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, type CHash, utf8ToBytes } from "@noble/hashes/utils.js";

function bytesOf(text: string, context: Context): Uint8Array {
  context.work(2000 + 32 * text.length);
  return utf8ToBytes(text);
}

const digest = (name: string, hash: (bytes: Uint8Array) => Uint8Array, start: string): FilterDefinition =>
  defineFilter({
    name,
    description: `The ${name.toUpperCase()} hash of the text, in hexadecimal.`,
    example: [`{{ 'abc' | ${name} | slice: 0, 8 }}`, start],
    input: "string",
    returns: "string",
    apply: (text, context) => bytesToHex(hash(bytesOf(text, context))),
  });

const signature = (name: string, hash: CHash, start: string): FilterDefinition =>
  defineFilter({
    name: `hmac_${name}`,
    description: `The HMAC of the text under a secret key, by ${name.toUpperCase()}, in hexadecimal.`,
    example: [`{{ '' | hmac_${name}: '' | slice: 0, 8 }}`, start],
    input: "string",
    parameters: [{ name: "key", type: "string" }],
    returns: "string",
    apply: (text, key, context) => bytesToHex(hmac(hash, bytesOf(key, context), bytesOf(text, context))),
  });

export const hashFilters: readonly FilterDefinition[] = [
  digest("md5", md5, "90015098"),
  digest("sha1", sha1, "a9993e36"),
  digest("sha256", sha256, "ba7816bf"),
  digest("blake3", blake3, "6437b3ac"),
  signature("sha1", sha1, "fbdb1d1b"),
  signature("sha256", sha256, "b613679a"),
];

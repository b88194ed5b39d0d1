// The framing of OpenPGP, by RFC 9580.
import { defineFilter } from "@decant/core";
import { fromBase64 } from "../encoding/bytes.js";

const KEY_PACKETS = [5, 6];
const SIGNATURE_PACKET = 2;

export const isGpgValid = defineFilter({
  name: "is_gpg_valid",
  description: "Whether the text is a well-formed OpenPGP key in ASCII armor. Its signatures are not verified.",
  example: ["{{ 'tea' | is_gpg_valid }}", "false"],
  input: "string",
  returns: "boolean",
  apply(text, context) {
    context.work(64 * text.length);
    const lines = text.split("\n").map((line) => line.trim());
    const start = lines.findIndex((line) => /^-----BEGIN PGP (?:PUBLIC|PRIVATE) KEY BLOCK-----$/.test(line));
    const end = start === -1 ? -1 : lines.indexOf((lines[start] as string).replace("BEGIN", "END"), start);
    if (end === -1) return false;
    const body = lines.slice(start + 1, end).filter((line) => line !== "" && !line.includes(":"));
    const checksum = body.at(-1)?.startsWith("=") ? fromBase64((body.pop() as string).slice(1)) : undefined;
    const bytes = fromBase64(body.join(""));
    if (checksum && numberIn(checksum) !== crc24(bytes)) return false;
    const tags = packetTags(bytes);
    return tags !== undefined && KEY_PACKETS.includes(tags[0] as number) && tags.includes(SIGNATURE_PACKET);
  },
});

function numberIn(bytes: Uint8Array): number {
  return bytes.reduce((number, byte) => number * 256 + byte, 0);
}

function crc24(bytes: Uint8Array): number {
  let crc = 0xb704ce;
  for (const byte of bytes) {
    crc ^= byte << 16;
    for (let bit = 0; bit < 8; bit++) crc = crc & 0x800000 ? (crc << 1) ^ 0x1864cfb : crc << 1;
  }
  return crc;
}

/** Gives `undefined` unless the packets fill the bytes exactly. */
function packetTags(bytes: Uint8Array): number[] | undefined {
  const tags: number[] = [];
  let at = 0;
  const take = (count: number): number => {
    at += count;
    return numberIn(bytes.subarray(at - count, at));
  };
  while (at < bytes.length) {
    const head = take(1);
    if (head < 0x80) return undefined;
    const isLegacy = head < 0xc0;
    tags.push(isLegacy ? (head >> 2) & 0x0f : head & 0x3f);
    let length = take(isLegacy ? 1 << (head & 3) : 1);
    if (!isLegacy && length >= 192) length = length === 255 ? take(4) : (length - 192) * 256 + take(1) + 192;
    at += length;
  }
  return at === bytes.length ? tags : undefined;
}

import type { Context } from "@decant/core";
import { invalid, quoted } from "../operands.js";
import { fromBytes, latin1, rawByte, toBytes } from "./bytes.js";

export interface Charset {
  /** As Ruby spells it. */
  readonly name: string;
  /** What is invalid in this encoding becomes a raw byte. */
  decode(bytes: Uint8Array, context: Context): string;
  encode(text: string, context: Context): Uint8Array;
}

const ALIASES = new Map([
  ...Object.entries({ BINARY: "ASCII-8BIT", ASCII: "US-ASCII", UTF8: "UTF-8", LATIN1: "ISO-8859-1" }),
  ...Object.entries({ SJIS: "Shift_JIS", SHIFT_JIS: "Shift_JIS", BIG5: "Big5" }),
]);

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const INVALID = rawByte(0xff);

export function charsetNamed(given: string): Charset {
  const upper = given.toUpperCase();
  const name = ALIASES.get(upper) ?? upper.replace(/^(?:WINDOWS-|CP)(?=125\d$)/, "Windows-");
  if (name === "UTF-8") return { name, decode: fromBytes, encode: toBytes };
  if (name === "US-ASCII" || name === "ASCII-8BIT") return singleByte(name, latin1(EVERY_BYTE.subarray(0, 128)));
  // To a TextDecoder, this name means Windows-1252.
  if (name === "ISO-8859-1") return singleByte(name, latin1(EVERY_BYTE));
  const decoder = decoderFor(name);
  // Node 20 reads Windows-1252 as ISO-8859-1, except in a stream.
  const decode = (bytes: Uint8Array): string =>
    (decoder.decode(bytes, { stream: true }) + decoder.decode()).replaceAll("\uFFFD", INVALID);
  if (/^(?:windows-|iso-8859-|koi8|ibm|mac)/.test(decoder.encoding)) return singleByte(name, decode(EVERY_BYTE));
  return {
    name,
    decode,
    encode(text) {
      if (!decoder.encoding.startsWith("utf-16")) throw invalid(`Text can be read from ${name}, but not written in it`);
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++)
        view.setUint16(2 * at, text.charCodeAt(at), decoder.encoding === "utf-16le");
      return new Uint8Array(view.buffer);
    },
  };
}

function decoderFor(name: string): TextDecoder {
  try {
    return new TextDecoder(name, { ignoreBOM: true });
  } catch {
    throw invalid(`Unknown encoding ${quoted(name)}`);
  }
}

/** `characters` has the character of each byte. */
function singleByte(name: string, characters: string): Charset {
  return {
    name,
    decode: (bytes) => latin1(bytes).replace(/[\x80-\xFF]/g, (byte) => characters[byte.charCodeAt(0)] ?? INVALID),
    encode: (text, context) =>
      new Uint8Array(text.length).map((_, at) => {
        context.work(64);
        const byte = characters.indexOf(text.charAt(at));
        if (byte === -1)
          throw invalid(`${name} has no character ${quoted(String.fromCodePoint(text.codePointAt(at) as number))}`);
        return byte;
      }),
  };
}

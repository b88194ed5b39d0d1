// The reverse of core's decoder. An encoder is trusted only if it gives a file's own bytes back.
import { LiquidError } from "@decant/core";
import { decodeText } from "@decant/core/node";

/** Nothing if the encoding lacks a character of the text. */
type Encoder = (text: string) => Buffer | undefined;

const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

function utf32(text: string): Buffer {
  const characters = [...text];
  const bytes = Buffer.alloc(4 * characters.length);
  for (const [index, character] of characters.entries()) bytes.writeUInt32LE(character.codePointAt(0) ?? 0, 4 * index);
  return bytes;
}

const UNICODE: readonly Encoder[] = [
  (text) => Buffer.from(text),
  utf16,
  (text) => utf16(text).swap16(),
  utf32,
  (text) => utf32(text).swap32(),
];

/** The new text as the bytes spell the old one: in their encoding, and after any byte-order mark that they have. */
export function encodeLike(bytes: Buffer, before: string, after: string, encoding = "windows-1252"): Uint8Array {
  for (const encode of [...UNICODE, singleBytes(encoding)]) {
    const body = encode(before);
    if (!body || body.length > bytes.length || !bytes.subarray(bytes.length - body.length).equals(body)) continue;
    const marks = bytes.subarray(0, bytes.length - body.length);
    const mark = encode("\uFEFF");
    if (
      marks.length > 0 &&
      !(mark && marks.length % mark.length === 0 && marks.equals(Buffer.alloc(marks.length, mark)))
    )
      continue;
    const encoded = encode(after);
    if (encoded) return Buffer.concat([marks, encoded]);
    throw new LiquidError("invalid-encoding", `the fix has a character that ${encoding} lacks`);
  }
  throw new LiquidError("invalid-encoding", `${encoding} can be read but not written`);
}

function singleBytes(encoding: string): Encoder {
  return (text) => {
    const table = new Map(Array.from({ length: 256 }, (_item, byte) => [characterOf(byte, encoding), byte]));
    const bytes = [...text].map((character) => table.get(character));
    return bytes.every((byte) => byte !== undefined) ? Buffer.from(bytes) : undefined;
  };
}

function characterOf(byte: number, encoding: string): string | undefined {
  try {
    return decodeText(Uint8Array.of(byte), { encoding });
  } catch {
    return undefined;
  }
}

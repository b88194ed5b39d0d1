import { isUtf8 } from "node:buffer";
import { LiquidError } from "../errors/liquid-error.js";

export interface DecodeOptions {
  /** The file's name, for errors. */
  readonly name?: string | undefined;
  /** The encoding of a file that has no byte-order mark and is not UTF-8, as `TextDecoder` names it. */
  readonly encoding?: string | undefined;
  /** Turn CRLF and CR into LF. Ruby Liquid keeps them, and so does the default. */
  readonly normalizeNewlines?: boolean | undefined;
}

/**
 * The text of a file as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32 with or without a
 * byte-order mark, or Windows-1252. Bytes that fit none of these are an error, and never a guess.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const text = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options).replace(/^\uFEFF+/, "");
  return options.normalizeNewlines && text.includes("\r")
    ? text.replace(/\r+\n?/g, (breaks) => (breaks.endsWith("\n") ? "\n" : "\n".repeat(breaks.length)))
    : text;
}

function decode(bytes: Buffer, { name, encoding }: DecodeOptions): string {
  const wide = wideEncoding(bytes);
  if (wide === "utf-32le" || wide === "utf-32be") return decodeUtf32(bytes, wide, name);
  if (wide) return decodeAs(wide, bytes, name);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  if (encoding) return decodeAs(encoding, bytes, name);

  const text = decodeWindows1252(bytes);
  const latin = bytes.toString("latin1");
  if (UTF8_SEQUENCE.test(latin)) {
    const lossy = bytes.toString("utf8");
    throw invalidAt(
      lossy,
      lossy.indexOf("\uFFFD"),
      name,
      "This file mixes UTF-8 with another encoding",
      "Save it as UTF-8.",
    );
  }
  const foreign = NOT_WESTERN.exec(latin);
  if (!foreign) return text;
  throw invalidAt(
    text,
    foreign.index,
    name,
    "This file is neither UTF-8 nor Windows-1252",
    "Save it as UTF-8, or name its encoding.",
  );
}

/** A byte-order mark, or the bytes of a letter or of punctuation in UTF-8, which Western text hardly ever has by chance. */
const UTF8_SEQUENCE = /^\xEF\xBB\xBF|[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\x84][\x80-\xBF]/;
/**
 * Bytes that Windows-1252 leaves undefined, or what other scripts look like in it: four bytes in a row
 * beyond ASCII that are not Western punctuation, or the lead bytes of two Japanese kana.
 */
const NOT_WESTERN =
  /[\x81\x8D\x8F\x90\x9D]|[\x82-\x84\x86-\x90\x95\x98-\x9F\xA1-\xAA\xAC-\xBA\xBC-\xFF]{4}|(?:[\x82\x83][\x40-\xFC]){2}/;

function wideEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString("hex");
  if (head === "fffe0000") return "utf-32le";
  if (head === "0000feff") return "utf-32be";
  if (head.startsWith("fffe")) return "utf-16le";
  if (head.startsWith("feff")) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero in every other byte of its ASCII.
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  if (zeros(1) > sample.length / 4 && zeros(0) < zeros(1) / 4) return "utf-16le";
  return zeros(0) > sample.length / 4 && zeros(1) < zeros(0) / 4 ? "utf-16be" : undefined;
}

function decodeAs(label: string, bytes: Buffer, name: string | undefined): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch (cause) {
    throw new LiquidError("configuration", `Unknown encoding '${label}'`, { cause });
  }
  if (decoder.encoding === "windows-1252") return decodeWindows1252(bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    const lossy = new TextDecoder(label).decode(bytes);
    throw invalidAt(lossy, Math.max(0, lossy.indexOf("\uFFFD")), name, `This is not valid ${decoder.encoding}`);
  }
}

function decodeUtf32(bytes: Buffer, encoding: string, name: string | undefined): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    const code =
      at + 4 > bytes.length ? Infinity : encoding === "utf-32le" ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (code > 0x10ffff) throw invalidAt(text, text.length, name, `This is not valid ${encoding}`);
    text += String.fromCodePoint(code);
  }
  return text;
}

function invalidAt(text: string, offset: number, name: string | undefined, reason: string, hint?: string): LiquidError {
  return new LiquidError("invalid-encoding", reason, { hint, source: { text, name }, offset });
}

/** Some releases of Node decode this encoding as Latin-1, which has control codes for these 32. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

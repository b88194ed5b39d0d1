import { defineFilter, type FilterDefinition } from "@decant/core";
import { invalid, refusal } from "../operands.js";
import { fromBytes, joined, toBytes } from "./bytes.js";

/** A piece of this size unpacks to about a megabyte at most. */
const CHUNK = 1024;

const gzipCompress = defineFilter({
  name: "gzip_compress",
  description: "Compresses text to the bytes of a gzip file.",
  example: ["{{ 'tea' | gzip_compress | base64_encode | slice: 0, 4 }}", "H4sI"],
  input: "string",
  returns: "string",
  async apply(text, context) {
    const { gzipSync } = await context.wait(import("fflate"));
    return fromBytes(gzipSync(toBytes(text, context), { mtime: 0 }), context);
  },
});

const gzipDecompress = defineFilter({
  name: "gzip_decompress",
  description: "Unpacks the bytes of a gzip file.",
  example: ["{{ 'tea' | gzip_compress | gzip_decompress }}", "tea"],
  input: "string",
  returns: "string",
  async apply(text, context) {
    const { Gunzip } = await context.wait(import("fflate"));
    const bytes = toBytes(text, context);
    // A header and a trailer take this much.
    if (bytes.length < 18) throw invalid("Invalid gzip data: it is too short");
    const parts: Uint8Array[] = [];
    let size = 0;
    const unpacker = new Gunzip((part) => {
      size += part.length;
      context.reserve(size);
      context.work(16 * part.length);
      parts.push(part);
    });
    try {
      for (let at = 0; at < bytes.length; at += CHUNK)
        unpacker.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
    } catch (error) {
      throw refusal("Invalid gzip data", error);
    }
    return fromBytes(joined(parts), context);
  },
});

export const GZIP: readonly FilterDefinition[] = [gzipCompress, gzipDecompress];

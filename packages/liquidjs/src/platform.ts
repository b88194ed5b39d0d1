import type { FS } from "./load/file-system.js";
import { noFileSystem } from "./load/file-system.js";
import type { Any } from "./values/host.js";

/** What differs between Node and other hosts. */
export interface Platform {
  readonly fs: FS;
  /** SHA-256 as hexadecimal digits, or with a key its HMAC. */
  digest(text: string, key?: string): string | Promise<string>;
  /** Each failure of the stream goes through `explain`. */
  nodeStream(stream: ReadableStream<Uint8Array>, explain: (thrown: unknown) => unknown): Any;
}

export const portable: Platform = {
  fs: noFileSystem,
  async digest(text, key) {
    const { subtle } = crypto;
    const encoder = new TextEncoder();
    const bytes = encoder.encode(text);
    // Web Crypto refuses an empty key, and HMAC pads any key with zeros.
    const secret = (raw: string): Promise<CryptoKey> =>
      subtle.importKey("raw", encoder.encode(raw || "\0"), { name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
    const hash = await (key === undefined
      ? subtle.digest("SHA-256", bytes)
      : subtle.sign("HMAC", await secret(key), bytes));
    return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0")).join("");
  },
  nodeStream() {
    throw new Error("Node streams exist only in Node");
  },
};

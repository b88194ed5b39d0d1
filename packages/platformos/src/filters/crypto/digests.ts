import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { fromBytes, inForm, toBytes } from "../encoding/bytes.js";
import { invalid } from "../operands.js";

const FORM = {
  name: "form",
  type: "string",
  default: "hex",
  description: "`hex`, `base64`, or `none` for raw bytes",
} as const;

async function digestOf(text: string, algorithm: string, form: string, context: Context): Promise<string> {
  const { hashNamed } = await context.wait(import("./hash-functions.js"));
  return inForm(hashNamed(algorithm || "sha1")(toBytes(text, context)), form || "hex", context);
}

const digest = defineFilter({
  name: "digest",
  description: "The hash of the text by `md5`, `sha1`, `sha256`, `sha384` or `sha512`.",
  example: ["{{ 'abc' | digest: 'md5' }}", "900150983cd24fb0d6963f7d28e17f72"],
  input: "string",
  parameters: [{ name: "algorithm", type: "string", default: "sha1" }, FORM],
  returns: "string",
  apply: digestOf,
});

const sha1 = defineFilter({
  name: "sha1",
  description: "The SHA-1 hash of the text. Deprecated in favour of `digest`.",
  deprecated: { replacement: "digest", advice: "Give it 'sha1' as the algorithm." },
  example: ["{{ 'abc' | sha1 }}", "a9993e364706816aba3e25717850c26c9cd0d89d"],
  input: "string",
  returns: "string",
  apply: (text, context) => digestOf(text, "sha1", "hex", context),
});

const computeHmac = defineFilter({
  name: "compute_hmac",
  description: "The HMAC of the text under a secret.",
  example: ["{{ 'tea' | compute_hmac: 'secret' | size }}", "64"],
  input: "string",
  parameters: [{ name: "secret", type: "string" }, { name: "algorithm", type: "string", default: "sha256" }, FORM],
  returns: "string",
  async apply(text, secret, algorithm, form, context) {
    const { hashNamed, hmac } = await context.wait(import("./hash-functions.js"));
    const code = hmac(hashNamed(algorithm || "sha256"), toBytes(secret, context), toBytes(text, context));
    return inForm(code, form || "hex", context);
  },
});

const hkdf = defineFilter({
  name: "hkdf",
  description: "Derives so many raw bytes from a secret, by RFC 5869.",
  example: ["{{ 'secret' | hkdf: 'salt', 'use', 12 | base64_encode | size }}", "16"],
  input: "string",
  parameters: [
    { name: "salt", type: "string", default: "" },
    { name: "info", type: "string", default: "" },
    { name: "length", type: "integer", default: 32 },
    { name: "algorithm", type: "string", default: "sha256" },
  ],
  returns: "string",
  async apply(secret, salt, info, length, algorithm, context) {
    const library = await context.wait(import("./hash-functions.js"));
    const hash = library.hashNamed(algorithm || "sha256");
    if (length < 0 || length > 255 * hash.outputLen) throw invalid(`The length must be 0 to ${255 * hash.outputLen}`);
    // Each block of the result reads the info again.
    context.reserve((length / hash.outputLen) * info.length);
    context.work(1000 * length);
    const derived = library.hkdf(
      hash,
      toBytes(secret, context),
      toBytes(salt, context),
      toBytes(info, context),
      length,
    );
    return fromBytes(derived, context);
  },
});

export const DIGESTS: readonly FilterDefinition[] = [digest, sha1, computeHmac, hkdf];

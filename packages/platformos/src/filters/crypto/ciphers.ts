import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { fromBase64, fromBytes, fromHex, hex, inForm, joined, toBytes, urlSafeBase64 } from "../encoding/bytes.js";
import { invalid, optionsParameter, refusal } from "../operands.js";
import { type Settings, settingsOf } from "../snapshot.js";
import { randomBytes } from "./random.js";
import type { Cipher } from "./symmetric.js";

const ASYMMETRIC = /^RSA(?:-OAEP)?$/i;
const ALGORITHM = { name: "algorithm", type: "string", description: "Such as `aes-256-gcm` or `RSA-OAEP`" } as const;
const KEY = { name: "key", type: "string" } as const;

/** What an operation with a key is charged, which makes the engine read the clock. */
export const KEY_WORK = 2_000_000;

async function symmetric(
  algorithm: string,
  text: string,
  settings: Settings,
  context: Context,
): Promise<[Cipher, Uint8Array]> {
  const cipher = (await context.wait(import("./symmetric.js"))).cipherNamed(algorithm);
  const key = settings.flag("transform_key_to_hex") ? fromHex(text) : toBytes(text, context);
  if (key.length !== cipher.keyLength)
    throw invalid(`The key must have ${cipher.keyLength} bytes, but has ${key.length}`);
  return [cipher, key];
}

const encrypt = defineFilter({
  name: "encrypt",
  description:
    "Encrypts text. The result is URL-safe Base64 of the IV, the encrypted bytes and any tag. Without an IV, a random one is used.",
  example: ["{{ 'tea' | encrypt: 'aes-128-gcm', 'sixteen byte key' | size }}", "44"],
  input: "string",
  parameters: [
    ALGORITHM,
    KEY,
    { name: "iv", type: "string", default: "" },
    optionsParameter({ transform_key_to_hex: "boolean", return_hex: "boolean", pad_payload_right: "integer" }),
  ],
  returns: "string",
  async apply(text, algorithm, keyText, ivText, options, context) {
    const settings = await settingsOf(options, context);
    const block = Math.trunc(settings.number("pad_payload_right", 0));
    const bytes = spacePadded(toBytes(text, context), block, context);
    const written = (result: Uint8Array): string =>
      settings.flag("return_hex") ? hex(result).toUpperCase() : urlSafeBase64(result);
    try {
      if (ASYMMETRIC.test(algorithm)) {
        if (ivText !== "") throw invalid("RSA takes no IV");
        const { rsaEncrypt } = await context.wait(import("./rsa.js"));
        context.work(KEY_WORK);
        return written(rsaEncrypt(bytes, algorithm, keyText));
      }
      const [cipher, key] = await symmetric(algorithm, keyText, settings, context);
      const iv = ivText === "" ? randomBytes(cipher.ivLength) : toBytes(ivText, context);
      if (iv.length !== cipher.ivLength)
        throw invalid(`The IV must have ${cipher.ivLength} bytes, but has ${iv.length}`);
      return written(joined([iv, cipher.create(key, iv, { disablePadding: block > 0 }).encrypt(bytes)]));
    } catch (error) {
      throw refusal("Cannot encrypt", error);
    }
  },
});

function spacePadded(bytes: Uint8Array, block: number, context: Context): Uint8Array {
  if (block <= 0) return bytes;
  const length = Math.ceil(bytes.length / block) * block;
  context.reserve(length);
  return joined([bytes, new Uint8Array(length - bytes.length).fill(32)]);
}

const decrypt = defineFilter({
  name: "decrypt",
  description: "Undoes `encrypt`.",
  example: [
    "{{ 'tea' | encrypt: 'aes-128-gcm', 'sixteen byte key' | decrypt: 'aes-128-gcm', 'sixteen byte key' }}",
    "tea",
  ],
  input: "string",
  parameters: [
    ALGORITHM,
    KEY,
    optionsParameter({ transform_key_to_hex: "boolean", from_hex: "boolean", disable_cipher_padding: "boolean" }),
  ],
  returns: "string",
  async apply(text, algorithm, keyText, options, context) {
    const settings = await settingsOf(options, context);
    const bytes = settings.flag("from_hex") ? fromHex(text) : fromBase64(text);
    try {
      if (ASYMMETRIC.test(algorithm)) {
        const { rsaDecrypt } = await context.wait(import("./rsa.js"));
        context.work(KEY_WORK);
        return fromBytes(rsaDecrypt(bytes, algorithm, keyText), context);
      }
      const [{ ivLength, create }, key] = await symmetric(algorithm, keyText, settings, context);
      const cipher = create(key, bytes.slice(0, ivLength), { disablePadding: settings.flag("disable_cipher_padding") });
      return fromBytes(cipher.decrypt(bytes.slice(ivLength)), context);
    } catch (error) {
      throw refusal("Cannot decrypt", error);
    }
  },
});

const ecdhCompute = defineFilter({
  name: "ecdh_compute",
  description:
    "The secret that a private elliptic-curve key in PEM form shares with a peer's public key, which is PEM or a point in Base64.",
  input: "string",
  parameters: [
    { name: "peer_key", type: "string" },
    { name: "form", type: "string", default: "none", description: "`hex`, URL-safe `base64`, or `none` for raw bytes" },
  ],
  returns: "string",
  async apply(own, peer, form, context) {
    const { sharedSecret } = await context.wait(import("./keys.js"));
    context.work(KEY_WORK);
    try {
      return inForm(await sharedSecret(own, peer), form || "none", context, urlSafeBase64);
    } catch (error) {
      throw refusal("Cannot compute a shared secret", error);
    }
  },
});

export const CIPHERS: readonly FilterDefinition[] = [encrypt, decrypt, ecdhCompute];

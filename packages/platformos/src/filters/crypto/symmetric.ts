import { aeskw, cbc, cfb, ctr, ecb, gcm } from "@noble/ciphers/aes.js";
import { chacha20, chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { invalid, quoted } from "../operands.js";

interface Transform {
  encrypt(bytes: Uint8Array): Uint8Array;
  decrypt(bytes: Uint8Array): Uint8Array;
}

export interface Cipher {
  readonly keyLength: number;
  readonly ivLength: number;
  /** A mode that authenticates puts its tag after the text. */
  create(key: Uint8Array, iv: Uint8Array, padding: { disablePadding: boolean }): Transform;
}

function stream(apply: (bytes: Uint8Array) => Uint8Array): Transform {
  return { encrypt: apply, decrypt: apply };
}

/** The key stream of OFB is what CBC makes of zeros. */
function ofb(key: Uint8Array, iv: Uint8Array): Transform {
  return stream((bytes) => {
    const pad = cbc(key, iv).encrypt(new Uint8Array(16 * Math.ceil(bytes.length / 16)));
    return bytes.map((byte, at) => byte ^ (pad[at] as number));
  });
}

const AES_MODES = new Map<string, Omit<Cipher, "keyLength">>([
  ["cbc", { ivLength: 16, create: cbc }],
  ["ecb", { ivLength: 0, create: (key, _iv, padding) => ecb(key, padding) }],
  ["ctr", { ivLength: 16, create: (key, iv) => ctr(key, iv) }],
  ["cfb", { ivLength: 16, create: (key, iv) => cfb(key, iv) }],
  ["ofb", { ivLength: 16, create: ofb }],
  ["gcm", { ivLength: 12, create: (key, iv) => gcm(key, iv) }],
  ["wrap", { ivLength: 0, create: (key) => aeskw(key) }],
]);

/** OpenSSL's IV for ChaCha20 is a block counter and then the nonce. */
function chacha(key: Uint8Array, iv: Uint8Array): Transform {
  const counter = new DataView(iv.buffer, iv.byteOffset).getUint32(0, true);
  return stream((bytes) => chacha20(key, iv.slice(4), bytes, undefined, counter));
}

/** By its name in OpenSSL. */
export function cipherNamed(given: string): Cipher {
  const name = given.toLowerCase();
  if (name === "chacha20") return { keyLength: 32, ivLength: 16, create: chacha };
  if (name === "chacha20-poly1305")
    return { keyLength: 32, ivLength: 12, create: (key, iv) => chacha20poly1305(key, iv) };
  const [, bits, modeName = "cbc"] = /^(?:id-)?aes-?(128|192|256)(?:-(\w+))?$/.exec(name) ?? [];
  const mode = bits === undefined ? undefined : AES_MODES.get(modeName);
  if (!mode) throw invalid(`The cipher ${quoted(given)} is not supported`);
  return { ...mode, keyLength: Number(bits) / 8 };
}

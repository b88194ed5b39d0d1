import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2.js";
import { sha3_224, sha3_256, sha3_384, sha3_512 } from "@noble/hashes/sha3.js";
import type { CHash } from "@noble/hashes/utils.js";
import { invalid, quoted } from "../operands.js";
import { md4 } from "./md4.js";

export { hkdf } from "@noble/hashes/hkdf.js";
export { hmac } from "@noble/hashes/hmac.js";

const FUNCTIONS = new Map<string, CHash>(
  Object.entries({
    md4,
    md5,
    ripemd160,
    sha1,
    sha: sha1,
    dss1: sha1,
    sha224,
    sha256,
    sha384,
    sha512,
    sha512_224,
    sha512_256,
    sha3_224,
    sha3_256,
    sha3_384,
    sha3_512,
  }),
);

export function hashNamed(name: string): CHash {
  const found = FUNCTIONS.get(name.toLowerCase().replace(/^sha-/, "sha").replace(/[-/]/, "_"));
  if (!found) throw invalid(`The hash function ${quoted(name)} is not supported`);
  return found;
}

// Web Crypto lacks the padding of PKCS #1 v1.5, which the algorithm `RSA` means.
import forge from "node-forge";
import { fromLatin1, latin1 } from "../encoding/bytes.js";
import { invalid } from "../operands.js";
import { pemOf, readKey } from "./keys.js";

function schemeOf(algorithm: string): "RSA-OAEP" | "RSAES-PKCS1-V1_5" {
  return algorithm.toUpperCase() === "RSA" ? "RSAES-PKCS1-V1_5" : "RSA-OAEP";
}

/** The library cannot be interrupted, so no number may be larger than those of a real key. */
function bounded<Key extends object>(key: Key): Key {
  for (const part of Object.values(key))
    if (part instanceof forge.jsbn.BigInteger && part.bitLength() > 4096)
      throw invalid("An RSA key can have 4,096 bits at most");
  return key;
}

function publicKeyOf(text: string): forge.pki.rsa.PublicKey {
  const key = readKey(text);
  if (key.label === "PUBLIC KEY") return forge.pki.publicKeyFromPem(pemOf(key));
  if (key.label === "CERTIFICATE") return forge.pki.certificateFromPem(pemOf(key)).publicKey as forge.pki.rsa.PublicKey;
  const { n, e } = forge.pki.privateKeyFromPem(pemOf(key));
  return forge.pki.setRsaPublicKey(n, e);
}

export function rsaEncrypt(bytes: Uint8Array, algorithm: string, key: string): Uint8Array {
  return fromLatin1(bounded(publicKeyOf(key)).encrypt(latin1(bytes), schemeOf(algorithm)));
}

export function rsaDecrypt(bytes: Uint8Array, algorithm: string, key: string): Uint8Array {
  const privateKey = bounded(forge.pki.privateKeyFromPem(pemOf(readKey(key))));
  const { n, p, q } = privateKey;
  // The library adds one factor until it passes the other, which would not end for a lopsided pair.
  if (p.bitLength() < 250 || Math.abs(p.bitLength() - q.bitLength()) > 8 || !p.multiply(q).equals(n))
    throw invalid("The key is not a sound RSA key");
  return fromLatin1(privateKey.decrypt(latin1(bytes), schemeOf(algorithm)));
}

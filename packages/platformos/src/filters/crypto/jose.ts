import { CompactEncrypt, CompactSign, compactVerify, createLocalJWKSet, importPKCS8, type JSONWebKeySet } from "jose";
import { fromBase64, urlSafeBase64 } from "../encoding/bytes.js";
import { invalid } from "../operands.js";
import { importPublic, isPem, keyOfScalar, pemOf, readKey } from "./keys.js";

/** A secret as a template gave it, and as bytes. */
export interface Secret {
  readonly text: string;
  readonly bytes: Uint8Array;
}

export async function sign(payload: string, header: { alg: string }, { text, bytes }: Secret): Promise<string> {
  const encoder = new TextEncoder();
  if (header.alg === "none") {
    const segments = [JSON.stringify(header), payload, ""].map((part) => urlSafeBase64(encoder.encode(part)));
    return segments.join(".").replaceAll("=", "");
  }
  const key = header.alg.startsWith("HS")
    ? bytes
    : await importPKCS8(
        pemOf(header.alg.startsWith("ES") && !isPem(text) ? keyOfScalar(fromBase64(text)) : readKey(text)),
        header.alg,
      );
  return new CompactSign(encoder.encode(payload)).setProtectedHeader(header).sign(key);
}

/** Only the algorithm that the template names is accepted, whatever the token says. */
export async function verify(token: string, algorithm: string, secret: Secret, keySet: unknown): Promise<void> {
  const options = { algorithms: [algorithm] };
  if (keySet) await compactVerify(token, createLocalJWKSet(keySet as JSONWebKeySet), options);
  else if (algorithm.startsWith("HS")) await compactVerify(token, secret.bytes, options);
  else await compactVerify(token, await importPublic(readKey(secret.text), algorithm), options);
}

export async function seal(payload: Uint8Array, { text, bytes }: Secret, alg: string, enc: string): Promise<string> {
  if (alg === "RSA1_5") throw invalid("The algorithm RSA1_5 is not supported");
  const key = /^(?:RSA|ECDH)/.test(alg) ? await importPublic(readKey(text), alg) : bytes;
  return new CompactEncrypt(payload).setProtectedHeader({ alg, enc }).encrypt(key);
}

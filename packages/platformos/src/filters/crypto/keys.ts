// Web Crypto reads keys only as PKCS #8 and SPKI. Templates also have the older forms of OpenSSL, and certificates.
import { importPKCS8, importSPKI, importX509 } from "jose";
import { type Bytes, base64, fromBase64, fromHex, joined } from "../encoding/bytes.js";
import { invalid } from "../operands.js";

/** A private RSA key of 8,192 bits fits. The time of an operation grows with the cube of a key's length. */
const LONGEST = 7000;

const RSA = fromHex("06092a864886f70d0101010500");
const ELLIPTIC = fromHex("06072a8648ce3d0201");

const CURVES = [
  { name: "P-256", size: 32, identifier: fromHex("06082a8648ce3d030107") },
  { name: "P-384", size: 48, identifier: fromHex("06052b81040022") },
  { name: "P-521", size: 66, identifier: fromHex("06052b81040023") },
] as const;

export interface Key {
  readonly label: "PRIVATE KEY" | "PUBLIC KEY" | "CERTIFICATE";
  readonly der: Bytes;
}

export function isPem(text: string): boolean {
  return text.includes("-----BEGIN ");
}

export function readKey(text: string): Key {
  if (text.length > 2 * LONGEST) throw invalid("The key is too long");
  const [, label, body = ""] = /-----BEGIN ((?:RSA |EC )?P[A-Z]+ KEY|CERTIFICATE)-----([^-]*)-----END/.exec(text) ?? [];
  // A key that is kept in a constant often has its line breaks spelled out.
  const der = fromBase64(body.replaceAll("\\n", ""));
  if (der.length > (LONGEST * 3) / 4) throw invalid("The key is too long");
  switch (label) {
    case "PRIVATE KEY":
    case "PUBLIC KEY":
    case "CERTIFICATE":
      return { label, der };
    case "RSA PRIVATE KEY":
      return privateKey([RSA], der);
    case "EC PRIVATE KEY":
      return privateKey([ELLIPTIC, curveOf(der).identifier], der);
    case "RSA PUBLIC KEY":
      return { label: "PUBLIC KEY", der: encoded(0x30, encoded(0x30, RSA), encoded(0x03, Uint8Array.of(0), der)) };
    default:
      throw invalid("Expected a key in PEM form, without a password");
  }
}

/** A private key that is given as its bare number, as for Web Push. */
export function keyOfScalar(scalar: Uint8Array): Key {
  const curve = CURVES.find(({ size }) => size === scalar.length);
  if (!curve) throw invalid("Expected a key in PEM form, or a private number of 32, 48 or 66 bytes in Base64");
  return privateKey(
    [ELLIPTIC, curve.identifier],
    encoded(0x30, encoded(0x02, Uint8Array.of(1)), encoded(0x04, scalar)),
  );
}

export function curveOf(der: Uint8Array): (typeof CURVES)[number] {
  const curve = CURVES.find(({ identifier }) => `,${der.join()},`.includes(`,${identifier.join()},`));
  if (!curve) throw invalid("The key must be on the curve P-256, P-384 or P-521");
  return curve;
}

export function pemOf({ label, der }: Key): string {
  return `-----BEGIN ${label}-----\n${base64(der)}\n-----END ${label}-----`;
}

/** The public half of any key, for an algorithm of JOSE. */
export async function importPublic(key: Key, algorithm: string): Promise<CryptoKey | JsonWebKey> {
  if (key.label !== "PRIVATE KEY")
    return (key.label === "CERTIFICATE" ? importX509 : importSPKI)(pemOf(key), algorithm);
  const whole = await importPKCS8(pemOf(key), algorithm, { extractable: true });
  const { kty, crv, n, e, x, y } = await crypto.subtle.exportKey("jwk", whole);
  return JSON.parse(JSON.stringify({ kty, crv, n, e, x, y }));
}

function privateKey(algorithm: readonly Uint8Array[], inner: Uint8Array): Key {
  const der = encoded(0x30, encoded(0x02, Uint8Array.of(0)), encoded(0x30, ...algorithm), encoded(0x04, inner));
  return { label: "PRIVATE KEY", der };
}

/** A value in DER: its tag, its length and its content. */
function encoded(tag: number, ...parts: Uint8Array[]): Bytes {
  const content = joined(parts);
  const { length } = content;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return joined([Uint8Array.of(tag, ...size), content]);
}

export async function sharedSecret(own: string, peer: string): Promise<Uint8Array> {
  const { der } = isPem(own) ? readKey(own) : keyOfScalar(fromBase64(own));
  const { name: namedCurve, size } = curveOf(der);
  const algorithm = { name: "ECDH", namedCurve };
  const { subtle } = crypto;
  const ours = await subtle.importKey("pkcs8", der, algorithm, false, ["deriveBits"]);
  const theirs = isPem(peer)
    ? await subtle.importKey("spki", readKey(peer).der, algorithm, false, [])
    : await subtle.importKey("raw", fromBase64(peer), algorithm, false, []);
  return new Uint8Array(await subtle.deriveBits({ name: "ECDH", public: theirs }, ours, 8 * size));
}

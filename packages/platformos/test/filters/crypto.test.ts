// Node's OpenSSL is the other side of each exchange.
import crypto from "node:crypto";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./harness.js";

const rsa = crypto.generateKeyPairSync("rsa", { modulusLength: 2048 });
const curve = crypto.generateKeyPairSync("ec", { namedCurve: "P-256" });
const pem = (key, type) => key.export({ type, format: "pem" });

test("any bytes pass through strings, also when they are joined", async () => {
  const piece = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: "binary" }).map((text) => Buffer.from(`\uFEFF${text}\uFFFD`)),
  );
  const property = fc.asyncProperty(piece, piece, async (left, right) => {
    const [a, b] = [left, right].map((bytes) => Buffer.from(bytes).toString("base64"));
    const packed = await evaluate("a | base64_decode | gzip_compress | base64_encode", { a });
    expect(gunzipSync(Buffer.from(packed, "base64")).toString("base64")).toBe(a);
    const both = await evaluate("a | base64_decode | append: b | base64_encode", {
      a,
      b: await evaluate("b | base64_decode", { b }),
    });
    expect(both).toBe(Buffer.concat([left, right]).toString("base64"));
  });
  await fc.assert(property, { seed: 7 });
});

const CIPHERS = [
  "aes-128-cbc",
  "aes256",
  "aes-192-ecb",
  "aes-256-ctr",
  "aes-128-cfb",
  "aes-256-ofb",
  "aes-256-gcm",
  "chacha20",
  "chacha20-poly1305",
];

test.each(CIPHERS)("%s agrees with OpenSSL", async (name) => {
  const { keyLength, ivLength = 0 } = crypto.getCipherInfo(name) as crypto.CipherInfo;
  const [key, iv, text] = ["k".repeat(keyLength), "i".repeat(ivLength), "thé vert ".repeat(9)];
  const cipher = crypto.createCipheriv(name as "aes-256-gcm", key, iv);
  const parts = [
    Buffer.from(iv),
    cipher.update(text),
    cipher.final(),
    ...(ivLength === 12 ? [cipher.getAuthTag()] : []),
  ];
  const sealed = await evaluate("text | encrypt: name, key, iv", { text, name, key, iv });
  expect(Buffer.from(sealed, "base64url")).toEqual(Buffer.concat(parts));
  expect(await evaluate("sealed | decrypt: name, key", { sealed, name, key })).toBe(text);
});

test("each encryption has an IV of its own", async () => {
  const seal = () => evaluate("'tea' | encrypt: 'aes-128-ctr', 'sixteen byte key'");
  expect(await seal()).not.toBe(await seal());
});

test("RSA, with keys in either form", async () => {
  const oaep = await evaluate("'thé' | encrypt: 'RSA-OAEP', key", { key: pem(rsa.publicKey, "pkcs1") });
  expect(crypto.privateDecrypt(rsa.privateKey, Buffer.from(oaep, "base64url")).toString()).toBe("thé");
  const sealed = crypto.publicEncrypt(
    { key: rsa.publicKey, padding: crypto.constants.RSA_PKCS1_PADDING },
    Buffer.from("thé"),
  );
  for (const type of ["pkcs1", "pkcs8"]) {
    const data = { sealed: sealed.toString("base64"), key: pem(rsa.privateKey, type) };
    expect(await evaluate("sealed | decrypt: 'RSA', key", data)).toBe("thé");
  }
});

test("an RSA key with a tiny factor is refused", async () => {
  const jwk = { ...rsa.privateKey.export({ format: "jwk" }), p: "Aw" };
  const key = pem(crypto.createPrivateKey({ key: jwk, format: "jwk" }), "pkcs1");
  const sealed = crypto.publicEncrypt(rsa.publicKey, Buffer.from("a")).toString("base64");
  await expect(evaluate("sealed | decrypt: 'RSA-OAEP', key", { sealed, key })).rejects.toThrow("not a sound RSA key");
});

test.each([
  ["RS256", "PKCS #1", pem(rsa.privateKey, "pkcs1"), rsa],
  ["RS256", "indented PKCS #8", `\n  ${pem(rsa.privateKey, "pkcs8").replaceAll("\n", "\r\n  ")}`, rsa],
  ["ES256", "SEC 1", pem(curve.privateKey, "sec1"), curve],
  ["ES256", "a bare number", curve.privateKey.export({ format: "jwk" }).d, curve],
])("a token by %s, with a key as %s", async (alg, _form, key, { publicKey }) => {
  const token = await evaluate("claims | jwt_encode: alg, key, kid: 'one'", { claims: { a: "é" }, alg, key });
  const [header, payload, signature] = token.split(".");
  const verifier = { key: publicKey, dsaEncoding: "ieee-p1363" } as const;
  expect(
    crypto.verify("sha256", Buffer.from(`${header}.${payload}`), verifier, Buffer.from(signature, "base64url")),
  ).toBe(true);
  const data = {
    token,
    alg,
    key: pem(publicKey, "spki"),
    jwks: { keys: [{ ...publicKey.export({ format: "jwk" }), kid: "one" }] },
  };
  const decoded = [{ a: "é" }, { kid: "one", typ: "JWT", alg }];
  expect(await evaluate("token | jwt_decode: alg, key", data)).toEqual(decoded);
  expect(await evaluate("token | jwt_decode: alg, nil, true, jwks", data)).toEqual(decoded);
});

test("a token that uses the public key as a shared secret is refused", async () => {
  const key = pem(rsa.publicKey, "spki");
  const forged = "nil | hash_merge: a: 1 | jwt_encode: 'HS256', key | jwt_decode: 'RS256', key";
  await expect(evaluate(forged, { key })).rejects.toThrow("Invalid token");
});

test("a JWE token opens with the private key", async () => {
  const token = await evaluate("'[1]' | jwe_encode: key, 'RSA-OAEP', 'A256GCM'", { key: pem(rsa.publicKey, "spki") });
  const [, wrapped, iv, text, tag] = token.split(".").map((part) => Buffer.from(part, "base64url"));
  const cipher = crypto.createDecipheriv("aes-256-gcm", crypto.privateDecrypt(rsa.privateKey, wrapped), iv);
  cipher.setAAD(Buffer.from(token.split(".")[0])).setAuthTag(tag);
  expect(Buffer.concat([cipher.update(text), cipher.final()]).toString()).toBe("[1]");
});

test.each(["P-256", "P-384", "P-521"])("a shared secret on %s", async (namedCurve) => {
  const [ours, theirs] = [0, 1].map(() => crypto.generateKeyPairSync("ec", { namedCurve }));
  const data = { own: pem(ours.privateKey, "sec1"), peer: pem(theirs.publicKey, "spki") };
  const expected = crypto.diffieHellman({ privateKey: theirs.privateKey, publicKey: ours.publicKey });
  expect(await evaluate("own | ecdh_compute: peer | base64_encode", data)).toBe(expected.toString("base64"));
});

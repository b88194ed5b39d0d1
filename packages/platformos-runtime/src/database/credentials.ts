import { createHmac, randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import type { UserRow } from "./users.js";

const derive = promisify<string, string, number, Buffer>(scrypt);

/** `scrypt:salt:hash`, with the default costs of Node. */
export async function hashPassword(password: string, salt = randomBytes(16).toString("base64url")): Promise<string> {
  return `scrypt:${salt}:${(await derive(password, salt, 32)).toString("base64url")}`;
}

export async function isPassword({ password_hash: hash }: UserRow, password: string): Promise<boolean> {
  return hash !== null && isSame(await hashPassword(password, hash.split(":")[1]), hash);
}

/** It also ends when the password changes, so a link that resets one works only once. */
export function temporaryToken(secret: string, user: UserRow, expiry: number): string {
  const signature = userKey(secret, user, `token:${expiry}:${user.password_hash}`);
  return `${user.id}-${expiry}-${signature.toString("hex")}`;
}

export function isTemporaryToken(secret: string, user: UserRow, token: string): boolean {
  const expiry = Number(token.split("-")[1]);
  return expiry > Date.now() && isSame(temporaryToken(secret, user, expiry), token);
}

export async function signJwt(secret: string, user: UserRow, algorithm: string, seconds: number): Promise<string> {
  const { SignJWT } = await import("jose/jwt/sign");
  return new SignJWT({ sub: String(user.id), exp: Math.floor(Date.now() / 1000) + seconds })
    .setProtectedHeader({ alg: algorithm })
    .sign(jwtKey(secret));
}

/** The id of the user whose token it is, unless it is forged or has expired. */
export async function jwtSubject(secret: string, token: string, algorithm: string): Promise<string | undefined> {
  const { jwtVerify } = await import("jose/jwt/verify");
  return jwtVerify(token, jwtKey(secret), { algorithms: [algorithm] }).then(
    ({ payload }) => payload.sub,
    () => undefined,
  );
}

function jwtKey(secret: string): Buffer {
  return createHmac("sha512", secret).update("jwt").digest();
}

/** A key of this user for one purpose. It is derived, so nothing is stored for it. */
export function userKey(secret: string, user: UserRow, purpose: string): Buffer {
  return createHmac("sha256", secret).update(`user:${user.id}:${purpose}`).digest();
}

function isSame(expected: string, given: string): boolean {
  const [left, right] = [Buffer.from(expected), Buffer.from(given)];
  return left.length === right.length && timingSafeEqual(left, right);
}

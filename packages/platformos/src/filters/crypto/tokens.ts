import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { isNumeric, magnitude, member } from "@decant/core/values";
import { toJson } from "../../values/json.js";
import { readJson } from "../../values/parse-json.js";
import { fromBase64, fromBytes, toBytes } from "../encoding/bytes.js";
import { hashOf, invalid, isNil, refusal, typeName, wrongType } from "../operands.js";
import { KEY_WORK } from "./ciphers.js";

const ALGORITHM = { name: "algorithm", type: "string", description: "Such as `HS256`, `RS256` or `ES256`" } as const;
const SECRET = {
  name: "secret",
  type: "string",
  default: "",
  description: "A shared secret, or a key in PEM form",
} as const;

async function withLibrary<T>(
  what: string,
  context: Context,
  use: (jose: typeof import("./jose.js")) => Promise<T>,
): Promise<T> {
  const jose = await context.wait(import("./jose.js"));
  context.work(KEY_WORK);
  try {
    return await use(jose);
  } catch (error) {
    throw refusal(what, error);
  }
}

async function plainHash(value: unknown, context: Context): Promise<object> {
  return JSON.parse(await toJson(hashOf(value), context));
}

const jwtEncode = defineFilter({
  name: "jwt_encode",
  description: "Signs a hash as a JSON Web Token. An elliptic-curve key can also be its private number in Base64.",
  example: ["{{ nil | hash_merge: tea: 1 | jwt_encode: 'HS256', 'secret' | split: '.' | size }}", "3"],
  input: "any",
  parameters: [ALGORITHM, SECRET, { name: "headers", type: "any", optional: true, keys: [] }],
  returns: "string",
  apply: (payload, alg, text, headers, context) =>
    withLibrary("Cannot sign the token", context, async ({ sign }) => {
      if (!["Hash", "String"].includes(typeName(payload))) throw wrongType("a hash or text", payload);
      const given = await plainHash(headers, context);
      const header = { ...given, ...(!Object.hasOwn(given, "typ") && { typ: "JWT" }), alg };
      return sign(await toJson(payload, context, null), header, { text, bytes: toBytes(text, context) });
    }),
});

const jwtDecode = defineFilter({
  name: "jwt_decode",
  description:
    "The payload and the header of a JSON Web Token, in an array. A wrong signature or algorithm is an error, and so is a time outside `nbf` and `exp`.",
  example: [
    "{{ nil | hash_merge: tea: 1 | jwt_encode: 'HS256', 'k' | jwt_decode: 'HS256', 'k' | first | json }}",
    '{"tea":1}',
  ],
  input: "string",
  parameters: [
    ALGORITHM,
    SECRET,
    { name: "verify", type: "any", default: true, description: "Only `false` turns the checks off" },
    { name: "jwks", type: "any", optional: true, description: "A set of public keys, in place of the secret" },
  ],
  returns: "list",
  apply: (given, algorithm, text, verifies, jwks, context) =>
    withLibrary("Invalid token", context, async ({ verify }) => {
      const token = given.trim();
      const segments = token.split(".", 4);
      if (segments.length !== 3) throw invalid("Invalid token: it must have three segments");
      const [header, payload] = segments
        .slice(0, 2)
        .map((part) => readJson(fromBytes(fromBase64(part), context), context));
      if (verifies === false) return [payload, header];
      if (algorithm !== "none") {
        const keySet = isNil(jwks) ? undefined : await plainHash(jwks, context);
        await verify(token, algorithm, { text, bytes: toBytes(text, context) }, keySet);
      } else if (member(header, "alg", context) !== "none") throw invalid("Invalid token: it has another algorithm");
      checkTimes(payload, context);
      return [payload, header];
    }),
});

function checkTimes(payload: unknown, context: Context): void {
  const now = context.now().getTime() / 1000;
  const claim = (name: string, fallback: number): number => {
    const value = member(payload, name, context) ?? fallback;
    return Number(isNumeric(value) ? magnitude(value) : typeof value === "string" ? value : Number.NaN);
  };
  if (!(now < claim("exp", Infinity))) throw invalid("Invalid token: it has expired");
  if (!(now >= claim("nbf", -Infinity))) throw invalid("Invalid token: it is not valid yet");
}

const jweEncode = defineFilter({
  name: "jwe_encode",
  aliases: ["jwe_encode_rc"],
  description: "Encrypts text as a JWE token, by an algorithm for the key and one for the content.",
  example: ["{{ '{}' | jwe_encode: 'sixteen byte key', 'dir', 'A128GCM' | split: '.' | size }}", "5"],
  input: "string",
  parameters: [
    { name: "key", type: "string" },
    { name: "alg", type: "string" },
    { name: "enc", type: "string" },
  ],
  returns: "string",
  apply: (payload, text, alg, enc, context) =>
    withLibrary("Cannot encrypt the token", context, ({ seal }) =>
      seal(toBytes(payload, context), { text, bytes: toBytes(text, context) }, alg, enc),
    ),
});

export const TOKENS: readonly FilterDefinition[] = [jwtEncode, jwtDecode, jweEncode];

import {
  isPassword,
  isTemporaryToken,
  jwtSubject,
  signJwt,
  temporaryToken,
  userKey,
} from "../../database/credentials.js";
import { DataError } from "../../database/data-error.js";
import { findUser, findUserByEmail, type UserRow } from "../../database/users.js";
import type { Operation, Part, VisitorSession } from "../operation.js";

const OTP_PERIOD = 30;
const DAY = 24 * 60 * 60;

interface Jwt {
  readonly token: string;
  readonly algorithm: string;
}

interface OtpOwner {
  readonly user: UserRow;
  readonly name?: string | null | undefined;
}

async function oneTimePasswords({ user, name }: OtpOwner, operation: Operation, issuer = "", label = user.email) {
  const { Secret, TOTP } = await import("otpauth");
  const key = userKey(await operation.secret(), user, `otp:${name ?? ""}`).subarray(0, 20);
  return new TOTP({ secret: Secret.fromHex(key.toString("hex")), period: OTP_PERIOD, issuer, label });
}

function sessionOf({ caller }: Operation): VisitorSession {
  if (!caller.session) throw new DataError("There is no session here");
  return caller.session;
}

async function signIn(_: unknown, args: { email?: string | null; password: string }, operation: Operation) {
  const user = await operation.access.read((connection) => findUserByEmail(connection, args.email ?? ""));
  if (!user || !(await isPassword(user, args.password))) throw new DataError("Invalid email or password");
  await sessionOf(operation).signIn(String(user.id));
  return user;
}

async function signInByJwt(_: unknown, args: { jwt_token: string; jwt_algorithm: string }, operation: Operation) {
  const id = await jwtSubject(await operation.secret(), args.jwt_token, args.jwt_algorithm);
  const user = id === undefined ? undefined : await operation.access.read((connection) => findUser(connection, id));
  if (!user) throw new DataError("The JWT is invalid or has expired");
  await sessionOf(operation).signIn(String(user.id));
  return user;
}

function setField(_: unknown, { name, value }: { name: string; value?: unknown }, operation: Operation) {
  const session = sessionOf(operation);
  session.set(name, value);
  return session.all();
}

/** Passwords, tokens and one-time codes, and the visitor's session. */
export const authentication: Part = {
  types: `
    extend type User {
      authenticate: Authenticate!
      temporary_token(expires_in: Float = 48, valid_for: Int): String
      jwt_token(algorithm: JwtAlgorithm = HS256, expires_in: Int): String
      otp(otp_name: String): Otp!
    }
    enum JwtAlgorithm { HS256 HS384 HS512 }
    type Authenticate {
      password(password: String!): Boolean!
      temporary_token(token: String!): Boolean!
      jwt(token: String!, algorithm: JwtAlgorithm = HS256): Boolean!
      otp_code(code: String!, drift: Int): Boolean!
    }
    type Otp { secret: String!  current_code: String!  secret_as_svg_qr_code(label: String, issuer: String): String! }

    extend type RootQuery { current_user: User }
    extend type RootMutation {
      user_session_create(email: String, password: String!, remember_me: String): User
      jwt_decode_and_set_session(jwt_token: String!, jwt_algorithm: JwtAlgorithm = HS256): User
      user_session_destroy: HashObject
      session_create_field(name: String!, value: Any!): HashObject
      session_delete_field(name: String!): HashObject
    }
  `,
  resolvers: {
    User: {
      authenticate: (user: UserRow) => user,
      async temporary_token(user: UserRow, args: { expires_in?: number; valid_for?: number }, operation: Operation) {
        const hours = args.valid_for ?? args.expires_in ?? 48;
        return temporaryToken(await operation.secret(), user, Math.round(Date.now() + hours * 3_600_000));
      },
      jwt_token: async (user: UserRow, args: { algorithm?: string; expires_in?: number }, operation: Operation) =>
        signJwt(await operation.secret(), user, args.algorithm ?? "HS256", Math.min(args.expires_in ?? DAY, 365 * DAY)),
      otp: (user: UserRow, args: { otp_name?: string | null }): OtpOwner => ({ user, name: args.otp_name }),
    },
    Authenticate: {
      password: (user: UserRow, args: { password: string }) => isPassword(user, args.password),
      temporary_token: async (user: UserRow, args: { token: string }, operation: Operation) =>
        isTemporaryToken(await operation.secret(), user, args.token),
      jwt: async (user: UserRow, { token, algorithm }: Jwt, operation: Operation) =>
        (await jwtSubject(await operation.secret(), token, algorithm)) === String(user.id),
      async otp_code(user: UserRow, { code, drift }: { code: string; drift?: number | null }, operation: Operation) {
        const window = Math.min(Math.max(Math.ceil((drift ?? 0) / OTP_PERIOD), 0), 100);
        if (!/^\d+$/.test(code)) return false;
        return (await oneTimePasswords({ user }, operation)).validate({ token: code, window }) !== null;
      },
    },
    Otp: {
      secret: async (owner: OtpOwner, _: unknown, operation: Operation) =>
        (await oneTimePasswords(owner, operation)).secret.base32,
      current_code: async (owner: OtpOwner, _: unknown, operation: Operation) =>
        (await oneTimePasswords(owner, operation)).generate(),
      async secret_as_svg_qr_code(owner: OtpOwner, args: Record<string, string | null>, operation: Operation) {
        const { renderSVG } = await import("uqr");
        const passwords = await oneTimePasswords(owner, operation, args.issuer ?? undefined, args.label ?? undefined);
        return renderSVG(passwords.toString());
      },
    },
    RootQuery: {
      current_user(_: unknown, _args: unknown, { access, caller }: Operation) {
        const id = caller.session?.userId();
        return id === undefined ? null : access.read((connection) => findUser(connection, id));
      },
    },
    RootMutation: {
      user_session_create: signIn,
      jwt_decode_and_set_session: signInByJwt,
      async user_session_destroy(_: unknown, _args: unknown, operation: Operation) {
        await sessionOf(operation).signOut();
        return {};
      },
      session_create_field: setField,
      session_delete_field: setField,
    },
  },
};

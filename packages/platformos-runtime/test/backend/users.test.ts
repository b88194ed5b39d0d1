import { expect, test } from "vitest";
import { open } from "./fixtures.js";
import { ask } from "./sample.js";

const create = (client, user) =>
  ask(client, "mutation ($user: UserInputType!) { user_create(user: $user) { id email name slug } }", { user });
const update = (client, user) =>
  ask(client, "mutation ($user: UserInputType!) { user_update(id: 1, user: $user) { email name } }", { user });
const first = async (client, fields) => ask(client, `{ user(id: 1) { ${fields} } }`);
const proves = async (client, proof) =>
  Object.values((await first(client, `authenticate { ${proof} }`)).authenticate)[0];

async function withAda(caller?) {
  const client = open().client(caller);
  await create(client, { email: " Ada@Example.com", password: "leaf", first_name: "Ada", last_name: "Low" });
  return client;
}

test("an email is required, in lower case, and unique among users who are not deleted", async () => {
  const client = await withAda();
  expect(await client.user("1")).toMatchObject({ id: "1", email: "ada@example.com", name: "Ada Low", slug: "ada-low" });
  await expect(create(client, {})).rejects.toThrow("Email can't be blank");
  await expect(create(client, { email: "ada" })).rejects.toThrow("Email is invalid");
  await expect(create(client, { email: "ADA@example.com" })).rejects.toThrow("Email has already been taken");
  await ask(client, "mutation { user_delete(id: 1) { id } }");
  expect(await client.user("1")).toBeUndefined();
  expect((await create(client, { email: "ada@example.com", name: "Ada Low" })).slug).toMatch(/^ada-low-\w+$/);
  await expect(update(client, { deleted_at: null })).rejects.toThrow("Email has already been taken");
});

test("a password is checked, never shown, and left alone by nil", async () => {
  const client = await withAda();
  expect(JSON.stringify(await client.user("1"))).not.toContain("scrypt");
  expect(await update(client, { email: null, password: null, last_name: "High" })).toEqual({
    email: "ada@example.com",
    name: "Ada High",
  });
  expect(await proves(client, 'password(password: "leaf")')).toBe(true);
  expect(await proves(client, 'password(password: "Leaf")')).toBe(false);
});

test("a temporary token is for one user, until it expires or the password changes", async () => {
  const client = await withAda();
  await create(client, { email: "bo@example.com" });
  const { good, old } = await first(client, "good: temporary_token  old: temporary_token(expires_in: -1)");
  expect(await proves(client, `temporary_token(token: "${good}")`)).toBe(true);
  const extended = old.replace(/-\d+-/, "-99999999999999-");
  const checks = [
    [good, "1"],
    [good, "2"],
    [old, "1"],
    [extended, "1"],
    ["", "1"],
  ];
  expect(await Promise.all(checks.map(([token, id]) => client.isTokenValid(token, id)))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  await update(client, { password: "stem" });
  expect(await client.isTokenValid(good, "1")).toBe(false);
});

test("a JWT of this database signs its user in, until it expires", async () => {
  const signedIn = [];
  const client = await withAda({ session: { signIn: (id) => signedIn.push(id) } });
  const { good, old } = await first(client, "good: jwt_token  old: jwt_token(expires_in: -1)");
  const { foreign } = await first(await withAda(), "foreign: jwt_token");
  const signIn = (token) => ask(client, `mutation { jwt_decode_and_set_session(jwt_token: "${token}") { id } }`);
  for (const token of [old, foreign, "text"]) await expect(signIn(token)).rejects.toThrow("invalid or has expired");
  await signIn(good);
  expect(signedIn).toEqual(["1"]);
  expect(await proves(client, `jwt(token: "${good}")`)).toBe(true);
  expect(await proves(client, `jwt(token: "${good}", algorithm: HS512)`)).toBe(false);
});

test("one-time codes", async () => {
  const client = await withAda();
  const { otp } = await first(client, 'otp { secret current_code secret_as_svg_qr_code(issuer: "Tea") }');
  expect(otp).toMatchObject({
    secret: expect.stringMatching(/^[A-Z2-7]{32}$/),
    secret_as_svg_qr_code: expect.stringMatching(/^<svg/),
  });
  expect(await proves(client, `otp_code(code: "${otp.current_code}", drift: 30)`)).toBe(true);
  expect(await proves(client, 'otp_code(code: "12345é")')).toBe(false);
});

test("users have properties, profiles and records, and are found by them", async () => {
  const client = await withAda();
  await create(client, { email: "bo@example.com" });
  const properties = [{ name: "roles", array_append: "admin" }];
  await update(client, { properties, profiles: [{ name: "seller", values: { properties } }] });
  await ask(client, 'mutation { record_create(record: { table: "tea", user_id: 1 }) { id } }');
  const isAdmin = 'properties: { name: "roles", array_contains: "admin" }';
  for (const filter of [
    isAdmin,
    `profiles: { name: "seller", ${isAdmin} }`,
    'related_records: { join: { foreign_property: "user_id" } }',
    'email: { starts_with: "ADA" }',
  ])
    expect(await ask(client, `{ users(filter: { ${filter} }) { results { id } } }`)).toEqual({
      results: [{ id: "1" }],
    });
  const fields = `profile(profile_type: "seller") { properties }
    related_record(table: "tea", join_on_property: "id", foreign_property: "user_id") { related_user { first_name } }`;
  expect(await first(client, fields)).toEqual({
    profile: { properties: { roles: ["admin"] } },
    related_record: { related_user: { first_name: "Ada" } },
  });
});

test("a filter that came out empty does not delete all users", async () => {
  const client = await withAda();
  const remove = (args) => ask(client, `mutation { users_delete_all(${args}) { count } }`);
  await expect(remove("filter: { id: { value: null } }")).rejects.toThrow("all_users");
  expect(await remove("all_users: true")).toEqual({ count: 1 });
});

test("mutations sign in, sign out and change the session", async () => {
  const fields = new Map();
  let userId: string | undefined;
  const client = await withAda({
    session: {
      set: (name, value) => (value === undefined ? fields.delete(name) : fields.set(name, value)),
      all: () => Object.fromEntries(fields),
      userId: () => userId,
      signIn: (id) => (userId = id),
      signOut: () => (userId = undefined),
    },
  });
  const signIn = (password) =>
    ask(client, `mutation { user_session_create(email: "ada@example.com", password: "${password}") { id } }`);
  await expect(signIn("stem")).rejects.toThrow("Invalid email or password");
  await signIn("leaf");
  expect(await ask(client, "{ current_user { id } }")).toEqual({ id: "1" });
  await ask(client, "mutation { user_session_destroy }");
  expect(await ask(client, "{ current_user { id } }")).toBeNull();
  expect(await ask(client, 'mutation { session_create_field(name: "cart", value: "[1]") }')).toEqual({ cart: "[1]" });
  expect(await ask(client, 'mutation { session_delete_field(name: "cart") }')).toEqual({});
});

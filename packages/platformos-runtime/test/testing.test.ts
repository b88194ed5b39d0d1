import { expect, test } from "vitest";
import { appWith, page } from "./app-support.js";

const assert = (name, settings) =>
  `{% function contract = 'modules/tests/assertions/${name}', contract: contract, field_name: 'f', ${settings} %}`;

async function resultsOf(files, name) {
  const results = [];
  for await (const result of appWith(files).app.test(name)) results.push(result);
  return results;
}

test.each([
  ["equal", "given: [1], expected: [1]", `given: "<a>", expected: nil`, 'f: expected "<a>" to equal null'],
  ["blank", 'object: { "f": [] }', 'object: { "f": 0 }', "f: expected 0 to be blank"],
  ["presence", 'object: { "f": 0 }', 'object: { "f": "" }', 'f: expected "" not to be blank'],
  ["not_presence", "object: {}", 'object: { "f": "a" }', 'f: expected "a" to be blank'],
  ["true", 'object: { "f": true }', "value: false", "f: expected false to be true"],
  ["not_true", "value: false", 'object: { "f": true }', "f: expected true to be false"],
  [
    "valid_object",
    'object: { "valid": true }',
    'object: { "valid": false, "errors": { "a": 1 } }',
    'f: expected false to be true for valid; the errors are {"a":1}',
  ],
  ["not_valid_object", 'object: { "valid": 1 }', 'object: { "valid": true }', "f: expected true to be false for valid"],
  ["invalid_object", "object: {}", 'object: { "valid": 1 }', "f: expected 1 to be false for valid"],
  [
    "object_contains_object",
    `given: { "a": { "b": false, "c": 2 }, "d": 3 }, object_contains: '{"a": {"b": false}}'`,
    'given: { "a": { "b": 1 } }, object_contains: { "a": { "b": 2 } }',
    "a.b: expected 1 to equal 2",
  ],
])("the assertion %s passes and fails", async (name, passing, failing, message) => {
  const [bad, good] = await resultsOf({
    "app/lib/test/bad_test.liquid": assert(name, failing),
    "app/lib/tests/good_test.liquid": assert(name, passing),
  });
  expect(good).toMatchObject({ success: true, assertions: 1, error: undefined });
  expect(bad).toMatchObject({ success: false, assertions: 1, error: undefined });
  expect(bad.failures.map(({ field, message }) => `${field}: ${message}`)).toEqual([message]);
});

test("register_error takes a message or a key, and counts as no assertion", async () => {
  const register = (settings) =>
    `{% function contract = 'modules/tests/helpers/register_error', contract: contract, field_name: 'f', ${settings} %}`;
  const [result] = await resultsOf({
    "app/translations/en.yml": "en: { bad: '%{n} is not <tea>' }",
    "app/lib/test/a_test.liquid": register("message: 'one'") + register("key: 'bad'"),
  });
  expect(result).toMatchObject({
    success: false,
    assertions: 0,
    failures: [{ message: "one" }, { message: "%{n} is not <tea>" }],
  });
});

test("the app's own tests module takes the place of the built-in one", async () => {
  const [result] = await resultsOf({
    "modules/tests/public/lib/assertions/equal.liquid":
      "{% assign contract.total = 41 | plus: 1 %}{% return contract %}",
    "app/lib/test/a_test.liquid": assert("equal", "given: 1, expected: 2"),
  });
  expect(result).toMatchObject({ success: true, assertions: 42 });
});

test("each test of the app and its modules has fresh data, and an error fails only its own", async () => {
  const body = `{{ context.constants.N }}{{ context.constants.SEED }}{{ context.session.n }}{% session n = 1 %}{% cache 'k' %}{{ registry }}{% endcache -%}
{% graphql _ %}mutation { constant_set(name: "N", value: "1") { name } }{% endgraphql %}{{ context.constants.N }}`;
  const files = {
    "app/migrations/1_seed.liquid":
      '{% graphql _ %}mutation { constant_set(name: "SEED", value: "+") { name } }{% endgraphql %}',
    "modules/m/private/lib/tests/a_test.liquid": body,
    "app/lib/test/a_test.liquid": "{% if %}",
    "app/lib/test/deep/b_test.liquid": body,
    "app/lib/test/helper.liquid": "",
    "app/lib/speed_test.liquid": "",
  };
  expect(await resultsOf(files)).toMatchObject([
    { success: true, output: "+modules/m/tests/a_test1" },
    { success: false, error: expect.stringContaining("app/lib/test/a_test.liquid:1:") },
    { success: true, output: "+test/deep/b_test1" },
  ]);
  const names = async (wanted) => (await resultsOf(files, wanted)).map(({ name }) => name);
  expect([await names("test/a_test"), await names("deep")]).toEqual([["test/a_test"], ["test/deep/b_test"]]);
});

test("a test reaches its own app by HTTP, and no other host", async () => {
  const fetching = (origin) => `{% assign url = ${origin} | append: '/tea' %}{{ url | download_file }}`;
  const results = await resultsOf({
    "app/views/pages/tea.liquid": "Assam",
    "app/lib/test/own_test.liquid": fetching("'https://' | append: context.location.host"),
    "app/lib/test/remote_test.liquid": fetching("'http://tea.invalid'"),
  });
  expect(results).toMatchObject([{ output: "Assam" }, { error: expect.stringContaining("Outgoing HTTP is off") }]);
});

const FILES = {
  "app/emails/hello.liquid": page("to: ada@example.com\nfrom: shop@example.com\nsubject: <Tea>", "Poured"),
  "app/lib/test/mail_test.liquid": `{% background %}{% graphql _ %}mutation { email_send(template: { name: "hello" }) { is_scheduled_to_send } }{% endgraphql %}{% endbackground %}${assert("true", "value: true")}`,
  "app/lib/test/wrong_test.liquid": assert("equal", "given: '<b>', expected: 2"),
};

test("/_tests lists and runs the tests, and shows their mails", async () => {
  const { get, send, logs } = appWith(FILES);
  expect(JSON.parse(await get("/_tests.js?name=mail"))).toEqual([
    { name: "test/mail_test", url: "/_tests/run.js?name=test/mail_test" },
  ]);
  expect(await get("/_tests")).toContain('href="/_tests/run?name=test%2Fwrong_test"');
  expect(JSON.parse(await get("/_tests/run.js?name=test/mail_test"))).toMatchObject({
    success: true,
    total_tests: 1,
    total_assertions: 1,
  });
  expect(await send("/_tests/run?name=wrong")).toMatchObject({
    status: 500,
    text: expect.stringContaining("&lt;b&gt;"),
  });
  expect(await get("/_tests/run?name=wrong&formatter=text")).toContain('f: expected "<b>" to equal 2');

  const [, link] = /href="([^"]+)">&lt;Tea&gt;</.exec(await get("/_tests/sent_mails"));
  expect(await get(link)).toContain("Poured");
  expect((await send("/_tests/sent_mails/9")).status).toBe(404);

  const { test_name } = JSON.parse(await get("/_tests/run_async.js"));
  await expect
    .poll(() => logs.find(({ type }) => type === `${test_name} SUMMARY`)?.message)
    .toContain('"total_errors":1');
});

test.each(["staging", "production"])("%s has no /_tests", async (environment) => {
  const { send } = appWith(FILES, { environment });
  for (const path of ["/_tests", "/_tests/run.js", "/_tests/sent_mails"]) expect((await send(path)).status).toBe(404);
});

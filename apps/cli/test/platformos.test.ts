import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decant, exampleCopy, folderWith, serving } from "./support.js";

test("the example's tests pass, and leave nothing behind", () => {
  const folder = exampleCopy();
  const { status, stdout, stderr } = decant(folder, ["test"]);
  expect([status, stderr, stdout.split("\n").at(-2)]).toEqual([0, "", "2 passed, 0 failed, 6 assertions"]);
  expect(existsSync(join(folder, ".decant"))).toBe(false);
});

test("an assertion that is turned round is reported with its file, its field and both values", () => {
  const folder = exampleCopy();
  const path = "app/lib/test/orders/create_test.liquid";
  writeFileSync(join(folder, path), readFileSync(join(folder, path), "utf8").replace("'ada@", "'<eve>@"));
  const message = 'expected "ada@example.com" to equal "<eve>@example.com"';
  const text = decant(folder, ["test", ".", "--junit", "report.xml"]);
  expect([text.status, text.stdout]).toEqual([
    1,
    expect.stringContaining(`FAIL ${path} (3 assertions)\n       email: ${message}`),
  ]);
  expect(readFileSync(join(folder, "report.xml"), "utf8")).toMatch(
    /tests="2" failures="1" errors="0".*<failure message="email: .*&#60;eve&#62;/s,
  );

  const json = decant(folder, ["test", ".", "create", "--json"]);
  expect([json.status, JSON.parse(json.stdout)]).toMatchObject([
    1,
    { success: false, tests: [{ path, errors: { email: [message] } }] },
  ]);
});

test("a constant from the command line hides a stored one", () => {
  expect(decant(exampleCopy(), ["test", ".", "refuse", "--constant", "MOST_CUPS=5"]).stdout).toContain(
    '"Order from 1 to 5 cups"',
  );
});

test.each([
  ["a folder that is no app", () => folderWith({ "a.liquid": "" }), ["test"], "is no platformOS app"],
  ["a name that no test has", exampleCopy, ["test", ".", "coffee"], "no test whose name contains 'coffee'"],
  ["a constant without a value", exampleCopy, ["test", "--constant", "A"], "NAME=VALUE"],
  ["an address that is not Redis's", exampleCopy, ["worker", "--redis", "localhost"], "redis://"],
])("%s is a wrong call", (_name, folder, parameters, message) => {
  expect(decant(folder(), parameters)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("page prints a page of an app, and makes no database", () => {
  const folder = exampleCopy();
  expect(decant(folder, ["page", ".", "/"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("<h1>Order tea</h1>"),
  });
  expect(existsSync(join(folder, ".decant"))).toBe(false);
});

test("serve shows an error in development, and hides its cause in production", async () => {
  const folder = folderWith({ "app/views/pages/index.liquid": "{% function a = 'missing' %}" });
  const shown = async (...flags) =>
    (await fetch(await serving(folder, ...flags), { headers: { accept: "text/html" } })).text();
  expect(await shown()).toContain("missing");
  expect(await shown("--environment", "production")).toBe("500 Internal Server Error\n");
});

test("serve keeps the data when a file changes", async () => {
  const count = "{% session n = context.session.n | plus: 1 %}{{ context.session.n }}";
  const folder = folderWith({ "app/views/pages/n.txt.liquid": count });
  const url = `${await serving(folder)}/n.txt`;
  const headers = { cookie: (await fetch(url)).headers.get("set-cookie").split(";")[0] };
  writeFileSync(join(folder, "app/views/pages/n.txt.liquid"), "now {{ context.session.n }}");
  await expect.poll(async () => (await fetch(url, { headers })).text(), { timeout: 20_000 }).toMatch(/^now [1-9]/);
});

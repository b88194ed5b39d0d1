import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { environment, memoryLoader, standard } from "@decant/liquid";
import { HttpError, pages } from "@decant/pages";
import { folderAssets, nodeHandler } from "@decant/pages/node";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folderWith, soon } from "../../liquid/test/support.js";

const env = environment()
  .use(standard())
  .options({ autoEscape: true })
  .loader(
    memoryLoader({
      show: "{{ view_model }}",
      request: "{{ request.method }} {{ request.path }} {{ request.params.name }} {{ request.query.q }}",
      "feed.xml.liquid": "<feed/>",
      broken: "{{ 1 | modulo: 0 }}",
      late: "<head>{{ view_model.body }}",
      missing: "No {{ request.path }}",
    }),
  )
  .build();

const get = (handler, path, init?) => handler(new Request(`http://localhost${path}`, init));
const answer = async (pending) => [(await pending).status, await (await pending).text()];

async function listening(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

describe("routes", () => {
  const handler = pages(env, {
    routes: [
      { path: "/tea/:name", template: "request" },
      { path: /^\/pot\/(?<size>\d+)-(\w+)$/g, template: "show", load: ({ params }) => soon(params.size + params[2]) },
      { path: "/own", template: "show", loader: memoryLoader({ show: "{% render 'part' %}", part: "own" }) },
      { path: "/feed", template: "feed.xml.liquid" },
      { path: "/order", methods: ["post"], template: "show", load: ({ request }) => request.text() },
      { path: "/moved", template: "show", load: ({ url }) => Response.redirect(new URL("/feed", url)) },
    ],
    exclude: ["/tea/secret"],
    errors: { 404: { template: "missing" } },
  });

  test.each([
    ["/tea/th%C3%A9?q=%3Cb%3E", 200, "GET /tea/thé thé &lt;b&gt;"],
    ["/pot/2-cups", 200, "2cups"],
    ["/pot/3-cups", 200, "3cups"],
    ["/own", 200, "own"],
    ["/moved", 302, ""],
    ["/<nothing>", 404, "No /&lt;nothing&gt;"],
    ["/tea/%73ecret", 404, "404 Not Found\n"],
    ["/tea/%ff", 400, "400 Bad Request\n"],
    ["/tea/a%2Fb", 400, "400 Bad Request\n"],
  ])("%s", async (path, status, text) => {
    expect(await answer(get(handler, path))).toEqual([status, text]);
  });

  test("methods and content types", async () => {
    expect(await answer(get(handler, "/order", { method: "POST", body: "tea" }))).toEqual([200, "tea"]);
    const refused = await get(handler, "/order");
    expect([refused.status, refused.headers.get("allow")]).toEqual([405, "POST"]);
    const head = await get(handler, "/feed", { method: "HEAD" });
    expect([head.body, head.headers.get("content-type")]).toEqual([null, expect.stringMatching(/xml; charset=utf-8$/)]);
  });

  test("a faulty pattern is refused", () => {
    expect(() => pages(env, { routes: [{ path: "/:", template: "show" }] })).toThrow("'/:' is no path pattern");
  });
});

test("failures get the page of their status, are reported, and show nothing of their cause", async () => {
  const onError = vi.fn();
  const forbidden = () => Promise.reject(new HttpError(403));
  const routes = [
    { path: "/broken", template: "broken" },
    { path: "/load", template: "show", load: forbidden },
    { path: "/lazy", template: "show", load: () => forbidden },
  ];
  const handler = pages(env, {
    routes,
    onError,
    errors: { 403: { template: "missing" }, 500: { template: "broken" } },
  });
  expect(await answer(get(handler, "/load"))).toEqual([403, "No /load"]);
  expect(await answer(get(handler, "/lazy"))).toEqual([403, "No /lazy"]);
  expect(onError).not.toHaveBeenCalled();
  expect(await answer(get(handler, "/broken"))).toEqual([500, "500 Internal Server Error\n"]);
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(["division-by-zero", "division-by-zero"]);
});

test("a page streams, and one that fails late does not look complete", async () => {
  let fail: (error: Error) => void;
  const body = new Promise((_resolve, reject) => {
    fail = reject;
  });
  const options = { routes: [{ path: "/", template: "late", load: () => ({ body }) }], onError: vi.fn() };
  const reader = (await fetch(await listening(nodeHandler(pages(env, options))))).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe("<head>");
  fail(new Error("down"));
  await expect(reader.read()).rejects.toThrow();
  expect(options.onError).toHaveBeenCalledOnce();
  expect((await get(pages(env, { ...options, stream: false }), "/")).status).toBe(500);
});

describe("static files", () => {
  const served = () => {
    const files = [
      "secret",
      "public-not/a",
      "public/.env",
      "public/a.liquid",
      "public/.well-known/a",
      "public/b.constructor",
    ];
    const folder = folderWith({
      ...Object.fromEntries(files.map((path) => [path, "x"])),
      "public/a.CSS": "0123456789",
      "public/d/index.html": "d",
    });
    symlinkSync(join(folder, "secret"), join(folder, "public/out"));
    symlinkSync(".env", join(folder, "public/env"));
    return pages(env, { assets: folderAssets(join(folder, "public")), cacheControl: "max-age=60" });
  };

  test("have types, and headers that let a cache ask again", async () => {
    const handler = served();
    const { headers } = await get(handler, "/a.CSS", { method: "HEAD" });
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-type": "text/css; charset=utf-8",
      "content-length": "10",
      "cache-control": "max-age=60",
    });
    const status = async (name, value) =>
      (await get(handler, "/a.CSS", { method: "HEAD", headers: { [name]: value } })).status;
    expect(await status("if-none-match", headers.get("etag"))).toBe(304);
    expect(await status("if-modified-since", headers.get("last-modified"))).toBe(304);
    expect(await status("if-none-match", '"other"')).toBe(200);
    expect(await answer(get(handler, "/d/"))).toEqual([200, "d"]);
    expect(await answer(get(handler, "/.well-known/a"))).toEqual([200, "x"]);
    expect((await get(handler, "/b.constructor", { method: "HEAD" })).headers.get("content-type")).toBe(
      "application/octet-stream",
    );
  });

  test.each([
    ["2-4", 206, "234"],
    ["8-", 206, "89"],
    ["-3", 206, "789"],
    ["5-99", 206, "56789"],
    ["4-2", 200, "0123456789"],
    ["10-", 416, "416 Range Not Satisfiable\n"],
  ])("the range %s", async (range, status, text) => {
    expect(await answer(get(served(), "/a.CSS", { headers: { range: `bytes=${range}` } }))).toEqual([status, text]);
  });

  test.each([
    "/../secret",
    "/%2e%2e/secret",
    "/..%2fsecret",
    "/..%5csecret",
    "/../public-not/a",
    "/out",
    "/env",
    "/.env",
    "/a.liquid",
    "/a.CSS%00",
    "/d",
  ])("%s is refused", async (path) => {
    expect([400, 404]).toContain((await get(served(), path)).status);
  });
});

test("Express gets the requests that are excluded or unknown, with their bodies", async () => {
  const cookies = [
    ["set-cookie", "a=1"],
    ["set-cookie", "b=2"],
  ];
  const routes = [
    { path: "/api/page", template: "show" },
    { path: "/cookies", template: "show", load: () => new Response("", { headers: cookies }) },
  ];
  const app = express()
    .use("/shop", nodeHandler(pages(env, { routes, exclude: [/^\/api\//] })), express.text())
    .use((request, response) => response.send(`Express ${request.body}`));
  const origin = await listening(app);
  expect((await fetch(`${origin}/shop/cookies`)).headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  for (const path of ["/shop/api/page", "/shop/unknown"])
    expect(await answer(fetch(origin + path, { method: "POST", body: "tea" }))).toEqual([200, "Express tea"]);
});

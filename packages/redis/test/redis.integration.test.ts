import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { cache } from "@decant/extra-syntax";
import { environment, standard } from "@decant/liquid";
import { redisStore } from "@decant/redis";
import { expect, onTestFinished, test } from "vitest";
import { ask, run, server, start, stop, url } from "./server.js";

const inAnotherProcess = (text) =>
  run(process.execPath, [fileURLToPath(new URL("render.js", import.meta.url)), url, text]);

/** Gives a function that renders a cached page, and tells its output and the codes of its warnings. */
function renderer(options = {}) {
  const store = redisStore({ url, timeout: 20_000, retryAfter: 0, ...options });
  onTestFinished(store.close);
  const env = environment().use(standard(), cache({ store })).build();
  return async (text, markup = "'k'") => {
    const warnings = [];
    const source = `{% cache ${markup} %}{{ text }}{% endcache %}`;
    return [await env.render(source, { text }, { onWarning: ({ code }) => warnings.push(code) }), ...warnings];
  };
}

test("two processes share a fragment, and neither is kept alive by its connection", async () => {
  expect(await inAnotherProcess("Thé 😀")).toEqual({ stdout: "Thé 😀", stderr: "" });
  expect(await inAnotherProcess("second")).toEqual({ stdout: "Thé 😀", stderr: "" });
});

test("entries of format 1 are plain strings under a versioned key", async () => {
  const render = renderer();
  await ask("set", 'decant:cache:1:["old","1"]', "stored");
  expect(await render("new", "'old', 1")).toEqual(["stored"]);
  await render("written", "'k', ttl: 3600");
  expect(await ask("get", 'decant:cache:1:["k"]')).toBe("written");
  expect(Number(await ask("ttl", 'decant:cache:1:["k"]'))).toBeGreaterThan(3000);
});

test("a fragment expires, and an empty one is a hit", async () => {
  const render = renderer();
  await render("first", "'k', ttl: 0.01");
  await sleep(50);
  expect([await render(""), await render("third")]).toEqual([[""], [""]]);
});

test("a process that starts with Redis down renders, and warns", async () => {
  await stop();
  expect(await inAnotherProcess("page")).toEqual({ stdout: "page", stderr: "cache-unavailable" });
});

test("pages render while Redis is down, and are cached again when it is back", async () => {
  const render = renderer();
  expect(await render("before")).toEqual(["before"]);
  await stop();
  const pages = await Promise.all(["a", "b", "c"].map((text) => render(text)));
  expect(pages).toEqual(["a", "b", "c"].map((text) => [text, "cache-unavailable"]));
  await start();
  expect([await render("after"), await render("later")]).toEqual([["after"], ["after"]]);
});

test("a Redis that does not answer is given up on, and left alone until retryAfter", async () => {
  const render = renderer({ timeout: 100, retryAfter: 3_600_000 });
  server.kill("SIGSTOP");
  expect(await render("a")).toEqual(["a", "cache-unavailable"]);
  server.kill("SIGCONT");
  expect(await render("b")).toEqual(["b", "cache-unavailable"]);
});

test("a sync render says that it cannot wait", () => {
  const store = redisStore({ url });
  onTestFinished(store.close);
  const env = environment().use(cache({ store })).build();
  expect(() => env.renderSync("{% cache 'k' %}{% endcache %}")).toThrow(/sync/i);
});

test("a malformed URL is refused at once, and its password is not repeated", () => {
  for (const wrong of ["127.0.0.1:6379", "http://user:secret@127.0.0.1", undefined])
    expect(() => redisStore({ url: wrong })).toThrow(/^(?!.*secret).*must start with redis:\/\//);
});

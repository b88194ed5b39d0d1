import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cache, memoryStore } from "@decant/extra-syntax";
import { fileStore } from "@decant/extra-syntax/node";
import { environment, standard } from "@decant/liquid";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "decant-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

const pageOn = (options, markup = "key") =>
  environment().use(standard(), cache(options)).build().parse(`{% cache ${markup} %}{{ n }}{% endcache %}`);

describe.each([
  ["memory", () => memoryStore()],
  ["file", () => fileStore(join(folder, "not yet made"))],
])("the %s store", (_name, open) => {
  test("serves a fragment to later renders, whatever its key or text", () => {
    const page = pageOn({ store: open() });
    const keys = ["a", "A", "../../a", "é\0\n", "__proto__"];
    const texts = ["", "2", "😀", "\r\n", "5"];
    expect(keys.map((key, index) => page.renderSync({ key, n: texts[index] }))).toEqual(texts);
    expect(keys.map((key) => page.renderSync({ key, n: "new" }))).toEqual(texts);
  });

  test("forgets a fragment after its ttl", async () => {
    const page = pageOn({ store: open() }, "key, ttl: ttl");
    const both = (n) => [0.01, 3600].map((ttl) => page.renderSync({ key: ttl, ttl, n }));
    expect(both(1)).toEqual(["1", "1"]);
    await sleep(40);
    expect(both(2)).toEqual(["2", "1"]);
  });

  test("keeps tenants apart by the prefix", () => {
    const page = pageOn({ store: open(), prefix: (context) => context.registers.tenant });
    const render = (tenant, n) => page.renderSync({ key: "k", n }, { registers: { tenant } });
    expect([render("a", 1), render("b", 2), render("a", 3)]).toEqual(["1", "2", "1"]);
  });
});

test("the memory store drops what was used longest ago", () => {
  const store = memoryStore(1000);
  const text = "x".repeat(300);
  store.set("a", text);
  store.set("b", text);
  store.get("a");
  store.set("c", text);
  store.set("too large", text.repeat(4));
  expect(["a", "b", "c", "too large"].filter((key) => store.get(key))).toEqual(["a", "c"]);
});

test("the file store opens files of format 1", () => {
  cpSync(new URL("stored/cache-format-1", import.meta.url), folder, { recursive: true });
  const page = pageOn({ store: fileStore(folder) });
  const outputs = ["for good", "until 2100", "expired"].map((key) => page.renderSync({ key, n: "new" }));
  expect(outputs).toEqual(["<p>Thé</p>\n", "later", "new"]);
});

test.each([
  ["empty", () => ""],
  ["cut short", (json) => json.slice(0, 20)],
  ["null", () => "null"],
  ["without text", (json) => json.replace('"text":"1"', '"text":1')],
  ["of a later format", (json) => json.replace('"format":1', '"format":2')],
])("a file that is %s is a miss, and is written again", (_what, damage) => {
  const page = pageOn({ store: fileStore(folder) });
  page.renderSync({ key: "k", n: 1 });
  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, damage(readFileSync(file, "utf8")));
  expect([2, 3].map((n) => page.renderSync({ key: "k", n }))).toEqual(["2", "2"]);
  expect(readdirSync(folder)).toHaveLength(1);
});

test("a store that fails gives a warning with its place, and the page still renders", async () => {
  writeFileSync(join(folder, "file"), "");
  const full = { get: async () => undefined, set: () => Promise.reject(new Error("full")) };
  for (const store of [fileStore(join(folder, "file")), full]) {
    const warnings = [];
    const output = await pageOn({ store }).render({ key: "k", n: 1 }, { onWarning: (each) => warnings.push(each) });
    expect(output).toBe("1");
    expect(warnings).toMatchObject([{ code: "cache-unavailable", line: 1 }]);
  }
});

test("a body that fails is not stored", () => {
  const page = pageOn({});
  const n = () => {
    throw new Error("no data");
  };
  expect(() => page.renderSync({ key: "k", n })).toThrow("no data");
  expect(page.renderSync({ key: "k", n: 1 })).toBe("1");
});

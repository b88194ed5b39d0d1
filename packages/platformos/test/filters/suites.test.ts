import { readdirSync, readFileSync } from "node:fs";
import { audit, parseSuite, runSuite } from "@decant/conformance";
import { environment, standard } from "@decant/liquid";
import { expect, test } from "vitest";
import { env } from "./harness.js";

const folder = new URL("../../../conformance/suites/platformos/", import.meta.url);
const suites = readdirSync(folder)
  .filter((name) => name.startsWith("filters-"))
  .map((name) => parseSuite(readFileSync(new URL(name, folder), "utf8"), name));

// The flavor redefines some standard filters only to change what they make of safe text.
const inherited = environment().use(standard()).build().filters;
const own = [...env.filters].filter(
  ([name, filter]) => filter.description !== inherited.get(name)?.description && !/^t(ranslate)?(_escape)?$/.test(name),
);

test.each(suites)(
  "$name",
  async (suite) => {
    expect((await runSuite(suite, env)).failures).toEqual([]);
  },
  60_000,
);

test("each filter and alias has a case", () => {
  const templates = suites.flatMap(({ tests }) => tests.map(({ template }) => template)).join();
  expect(own.length).toBeGreaterThan(150);
  expect(own.map(([name]) => name).filter((name) => !new RegExp(`\\| ${name}\\b`).test(templates))).toEqual([]);
});

test("each example gives its output", async () => {
  for (const [name, { example }] of own) if (example) expect.soft(await env.render(example[0]), name).toBe(example[1]);
});

test("no filter goes round a gate", async () => {
  const names = new Set(own.map(([name]) => name));
  const filters = [...env.filters.keys()].filter((name) => !names.has(name));
  expect(
    await audit(
      env
        .extend()
        .without({ tags: [...env.tags.keys()], filters })
        .build(),
    ),
  ).toEqual([]);
}, 120_000);

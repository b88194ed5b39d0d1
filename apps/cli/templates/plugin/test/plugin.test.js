import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { audit, parseSuite, runSuite } from "@decant/conformance";
import { environment, standard } from "@decant/liquid";
import plugin from "../src/index.js";

const env = environment().use(standard(), plugin()).build();

test("the suite passes on the evaluator and the compiler, sync and async", async () => {
  const suite = parseSuite(readFileSync(new URL("../suites/plugin.json", import.meta.url), "utf8"), "plugin.json");
  assert.deepEqual((await runSuite(suite, env)).failures, []);
});

test("each example gives its output", () => {
  const { filters, tags } = plugin();
  for (const { example } of [...filters, ...tags]) assert.equal(env.renderSync(example[0]), example[1]);
});

test("no filter or tag goes round the budget or reads a prototype", async () => {
  assert.deepEqual(await audit(environment().use(plugin()).build()), []);
});

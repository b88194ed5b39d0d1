import { readFileSync } from "node:fs";
import { audit, runSuite } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { extended } from "@decant/extended";
import { negativeSlice } from "@decant/extra-filters";
import { environment, memoryLoader, standard } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ERROR_MODES, editedMarkup, matcherCheck, runAheadOfTime, sourcesOf, unusedIn } from "./checks.js";

/** Each has a cache store of its own, so that no run is served what another rendered. */
const fresh = (options = {}) => environment().use(extended()).options(options).build();

const env = fresh();
const standardEnv = environment().use(standard()).build();
const expectMatchersToAgree = matcherCheck("extended");
const suites = flavorSuites("extended");
const written = suites.filter(({ name }) => name !== "extended/babel.json");

describe.each(["evaluator", "evaluator async", "compiler", "compiler async"])("on the %s", (path) => {
  test.each(suites)("$name passes", async (suite) => {
    expect((await runSuite(suite, fresh(), { paths: [path] })).failures).toEqual([]);
  });
});

test("the standard cases with a result pass, but for those that show that a condition has no parentheses", async () => {
  const tests = flavorSuites("standard").flatMap((suite) => suite.tests.filter(({ invalid }) => !invalid));
  const { failures } = await runSuite({ name: "standard", description: "", tests }, env);
  expect([...new Set(failures.map(({ name }) => name))]).toEqual([
    "parentheses in a condition (lax)",
    "parentheses in a condition (warn)",
  ]);
});

describe.each(written)("$name", (suite) => {
  test.each(ERROR_MODES)("passes in %s mode", async (errorMode) => {
    expect((await runSuite(suite, fresh({ errorMode }), { paths: ["evaluator"] })).failures).toEqual([]);
  });

  test("gives equal trees from the compiled matcher and ohm-js", () => {
    for (const source of sourcesOf(suite.tests)) expectMatchersToAgree(source);
  });

  test("runs ahead of time", () => {
    const json = readFileSync(new URL(`../suites/${suite.name}`, import.meta.url), "utf8");
    const { ran, failed } = runAheadOfTime(json, "extended");
    expect([failed, ran >= suite.tests.filter(({ invalid }) => !invalid).length]).toEqual([[], true]);
  });
});

const isExtra = (name) => !standardEnv.tags.has(name) && !standardEnv.filters.has(name);

test("the suites use every extra tag and filter", () => {
  const cases = written.flatMap(({ tests }) => tests);
  expect(unusedIn(cases, env).filter(isExtra)).toEqual([]);
});

test.each([...env.tags.values(), ...env.filters.values()].filter(({ name }) => isExtra(name)))(
  "the example of $name holds in every error mode",
  ({ example: [source, output, partials = {}] }) => {
    for (const errorMode of ERROR_MODES)
      expect(fresh({ errorMode }).extend().loader(memoryLoader(partials)).build().renderSync(source)).toBe(output);
  },
);

test("no extra tag or filter goes round a gate", async () => {
  const extras = environment()
    .use(extended(), negativeSlice())
    .without({ filters: [...standardEnv.filters.keys()].filter((name) => !["slice", "plus", "join"].includes(name)) });
  expect(await audit(extras.build())).toEqual([]);
});

test("the compiled matcher and ohm-js agree on generated markup of the extras", () => {
  const words = [..."|:,.[]{}()='\n", ..."=> .. == a 1 's' nil not and or if else eq lt required ttl".split(" ")];
  const valid = [
    ["echo", "a | f : 1 if not ( b or c eq 1 ) else d | g"],
    ["echo", "[ 1 , [ a ] , { k : [ ] , 's' : b [ 0 ] } , ]"],
    ["assign", "a = b | f : ( x , y ) => x . k > g( y , 1 ) , z => not z"],
    ["if", "not a and ( ( 1 .. 2 ) contains b or c gt 's' )"],
    ["for", "a in range( 1 , b ) limit : 2"],
    ["with", "a : 1 , b : { k : 2 }"],
    ["layout", "'s' , a : 1"],
    ["block", "a required"],
    ["macro", "m a , b : 1"],
    ["call", "m 1 , b : [ 1 , 2 ]"],
    ["cache", "'s' , a , ttl : 1"],
    ["translate", "a : b | f , count : 1"],
  ];
  const { tags } = env;
  const sources = fc
    .sample(editedMarkup(valid, words), { seed: 1, numRuns: 600 })
    .map(([name, markup]) => `{% ${name} ${markup} %}${tags.get(name).body === "block" ? `{% end${name} %}` : ""}`);
  const accepted = sources.reduce((sum, source) => sum + expectMatchersToAgree(source), 0);
  // Of 2,400 parses, plenty go each way.
  expect(accepted).toBeGreaterThan(600);
  expect(accepted).toBeLessThan(2000);
});

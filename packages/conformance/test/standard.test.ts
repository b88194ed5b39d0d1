import { readFileSync } from "node:fs";
import { audit, runSuite } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { environment, memoryLoader, standard } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editedMarkup, matcherCheck, runAheadOfTime, sourcesOf, unusedIn } from "./checks.js";

const env = environment().use(standard()).build();
const expectMatchersToAgree = matcherCheck("standard");
const suites = flavorSuites("standard");

describe.each(suites)("$name", (suite) => {
  test("passes on every path", async () => {
    expect(await runSuite(suite, env)).toMatchObject({ passed: suite.tests.length, failures: [] });
  });

  test("is read alike by the compiled matcher and ohm-js", () => {
    for (const source of sourcesOf(suite.tests)) expectMatchersToAgree(source);
  });

  test("passes as ahead-of-time modules", () => {
    const { ran, failed } = runAheadOfTime(readFileSync(new URL(`../suites/${suite.name}`, import.meta.url), "utf8"));
    expect(failed).toEqual([]);
    expect(ran).toBeGreaterThan(suite.tests.length / 2);
  });
});

test("the suites use every tag and filter of Ruby Liquid", () => {
  expect(
    unusedIn(
      suites.flatMap(({ tests }) => tests),
      env,
    ),
  ).toEqual(["safe"]);
});

test.each([...env.tags.values(), ...new Set(env.filters.values())])(
  "the example of $name holds",
  ({ example: [source, output, partials = {}] }) => {
    expect(
      env.extend().loader(memoryLoader(partials)).options({ errorMode: "strict2" }).build().renderSync(source),
    ).toBe(output);
  },
);

test("no standard tag or filter goes round a gate", async () => {
  expect(await audit(env)).toEqual([]);
});

test("the compiled matcher and ohm-js agree on generated markup", () => {
  const words = [
    ..."|:,.[]()='\"-?!<@é😀 \n",
    "..",
    "==",
    "a",
    "b-c",
    "1",
    "2.5",
    "nil",
    "true",
    "empty",
    "'s'",
    '"t u"',
    "and",
    "or",
    "contains",
    "in",
    "with",
    "for",
    "as",
    "limit",
    "cols",
    "reversed",
    "#",
  ];
  const valid = [
    ["echo", "a . b [ 0 ] | f : 1 , k : 's' | g"],
    ["if", "a == 1 and b contains 's' or ( 1 .. a )"],
    ["assign", "a = b | f : 1"],
    ["capture", "a"],
    ["for", "a in ( 1 .. 2 ) reversed limit : 1 , offset : continue"],
    ["tablerow", "a in b cols : 2"],
    ["case", "a"],
    ["when", "1 , 2 or a"],
    ["cycle", "'g' : 1 , a"],
    ["include", "a with b as c , k : 1"],
    ["render", "'p' for b as c k : 1"],
    ["increment", "a"],
    ["#", "a \n # b"],
  ];
  let accepted = 0;
  fc.assert(
    fc.property(editedMarkup(valid, words), ([name, markup]) => {
      const tag = `{% ${name} ${markup} %}`;
      accepted += expectMatchersToAgree(
        name === "when" ? `{% case a %}${tag}{% endcase %}` : env.tags.get(name).body ? `${tag}{% end${name} %}` : tag,
      );
    }),
    { seed: 1, numRuns: 1200 },
  );
  // Of 4,800 parses, plenty go each way.
  expect(accepted).toBeGreaterThan(1500);
  expect(accepted).toBeLessThan(4000);
});

import { definePlugin, defineTag, environment, type Grammar } from "@decant/core";
import { ohmRules, referenceMatcher } from "@decant/core/ohm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

/** A tag whose markup is the rule `Start`, with actions that keep the whole shape of the match. */
function probe(source: string, shaped: string[]) {
  const actions = Object.fromEntries(
    shaped.map((rule) => [rule, (match, ...values) => ({ rule, text: match.text, values })]),
  );
  const tag = defineTag({
    name: "t",
    description: "",
    markup: "Start",
    grammar: { rules: ohmRules(source), actions },
    render: () => "",
  });
  const builder = environment().use({ name: "probe", tags: [tag] });
  const reader = (env) => (markup: string) => {
    const { ok, tree } = env.tryParse(`{% t ${markup}%}`);
    return ok ? tree.body[0].markup : "no match";
  };
  return { compiled: reader(builder.build()), reference: reader(builder.use(referenceMatcher()).build()) };
}

describe("the compiled matcher agrees with ohm-js on", () => {
  const grammars = {
    "left recursion": [
      `G <: Liquid {
        Start = Sum
        Sum = Sum "+" Product -- plus
            | Product
        Product = Product "*" Atom -- times
                | Atom
        Atom = "(" Sum ")" -- group
             | digit
      }`,
      ["Sum_plus", "Product_times", "Atom_group"],
      ["1", "2", "+", "*", "(", ")", " ", "1+", "2*"],
    ],
    "repetition that never gives back": [
      `G <: Liquid {\n Start = greedy | ordered | other\n greedy = "a"* "a"\n ordered = ("a" | "ab") "c"\n other = ("a" "b"?)+ }`,
      ["greedy", "ordered", "other"],
      ["a", "b", "c"],
    ],
    "lookahead, parameters and lexical parts": [
      `G <: Liquid {\n Start = Pair<tight, ~"0" digit>* &"." rest\n tight = letter digit?\n Pair<left, right> = left #":" right }`,
      ["Start", "Pair"],
      ["a", "é", "1", "0", ":", ".", " ", "a:1"],
    ],
    "built-in rules": [
      `G <: Liquid {\n Start = caseInsensitive<"in"> ListOf<item, ","> #("!" "😀".."😎")?\n item = upper | hexDigit | wrapped\n wrapped = "<" applySyntactic<Expression> ">" }`,
      ["Start", "wrapped"],
      ["in", "IN ", "A", "É", "f", ",", " ", "!😀", "!", "< a >", "<1>"],
    ],
  };

  test.each(Object.entries(grammars))("%s", (_name, [source, shaped, words]) => {
    const { compiled, reference } = probe(source, shaped);
    let matches = 0;
    const markups = fc.array(fc.constantFrom(...words), { maxLength: 6 }).map((parts) => parts.join(""));
    fc.assert(
      fc.property(markups, (markup) => {
        const expected = reference(markup);
        if (expected !== "no match") matches++;
        expect(compiled(markup)).toEqual(expected);
      }),
      { seed: 1, numRuns: 1500 },
    );
    expect(matches).toBeGreaterThan(10);
  });
});

test("a grammar that tries a nested part twice does not take exponential time", () => {
  let runs = 0;
  const rules = ohmRules(
    `G <: Liquid {\n Start = Nest\n Nest = Twice | Once | leaf\n Twice = "(" Nest ")" "!"\n Once = "(" Nest ")"\n leaf = "x" }`,
  );
  const tag = defineTag({
    name: "t",
    description: "",
    markup: "Start",
    grammar: { rules, actions: { leaf: () => runs++, Twice: () => 0, Once: () => 0 } },
    render: () => "",
  });
  environment()
    .use({ name: "p", tags: [tag] })
    .build()
    .parse(`{% t ${"(".repeat(20)}x${")".repeat(20)} %}`);
  expect(runs).toBeLessThan(5);
});

describe("composing grammars", () => {
  const constantPlugin = (word: string, value: string) => {
    const grammar: Grammar = {
      rules: ohmRules(`G <: Liquid {\n Expression += ${word}\n ${word} = "@${word}" }`),
      actions: { [word]: ({ start, end }) => ({ kind: "literal", value, start, end }) },
    };
    return definePlugin({ name: word, grammar });
  };
  const overriding = (name: string) =>
    definePlugin({ name, grammar: { rules: ohmRules(`G <: Liquid {\n comparator := "=" }`) } });

  test("several plugins extend one rule, in any order", () => {
    const plugins = [constantPlugin("left", "L"), constantPlugin("right", "R")];
    for (const order of [plugins, [...plugins].reverse()]) {
      expect(
        environment()
          .use(...order)
          .build()
          .renderSync("{{ @left }}{{ @right }}{{ 1 }}"),
      ).toBe("LR1");
    }
  });

  test("two plugins that override one rule are both named", () => {
    expect(() => environment().use(overriding("one"), overriding("two")).build()).toThrow(
      "The plugins 'one' and 'two' both override the rule 'comparator'",
    );
  });

  test("two plugins that define one rule are both named", () => {
    const twin = { ...constantPlugin("left", "2"), name: "twin" };
    expect(() => environment().use(constantPlugin("left", "1"), twin).build()).toThrow(
      "'left' and 'twin' both define the rule 'left'",
    );
  });

  test("a faulty grammar is explained", () => {
    expect(() => ohmRules("G <: Liquid {\n Start = Missing }")).toThrow(
      "<grammar>:2:10: Invalid grammar: Rule Missing is not declared",
    );
    expect(() => ohmRules('G { start = "a" }')).toThrow("must start with 'G <: Liquid {'");
  });
});

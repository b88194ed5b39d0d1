import { environment, parseJson } from "@decant/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const env = environment().build();

test("reads what JSON.parse reads", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.constantFrom(0, 2, "\t"), (value, indent) => {
      const json = JSON.stringify(value, null, indent);
      const asDoubles = (_key, each) => (typeof each === "bigint" ? Number(each) : each);
      expect(JSON.stringify(parseJson(json), asDoubles)).toBe(JSON.stringify(JSON.parse(json)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("rejects what JSON.parse rejects", () => {
  const texts = fc
    .array(fc.constantFrom(...'{}[],:"\\ \n-.e01u', '"a"', "true", "null"), { maxLength: 7 })
    .map((parts) => parts.join(""));
  const accepts = (parse, text) => {
    try {
      parse(text);
      return true;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(texts, (text) => accepts(parseJson, text) === accepts(JSON.parse, text)),
    { seed: 1, numRuns: 5000 },
  );
});

test("keeps whole floats, big integers and the order of keys", () => {
  const data = parseJson('{"a": 4.0, "b": 4, "c": 9007199254740993, "d": {"2": 1e2, "1": 0}}');
  expect(env.renderSync("{{ a }} {{ b }} {{ c }} {{ d }}", data)).toBe('4.0 4 9007199254740993 {"2"=>100.0, "1"=>0}');
});

test("__proto__ is an ordinary key", () => {
  const data = parseJson('{"__proto__": {"polluted": 1}}');
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  expect(env.renderSync("{{ __proto__.polluted }}[{{ polluted }}]", data)).toBe("1[]");
});

test("a fault has its position", () => {
  expect(() => parseJson('{\n  "a": 1,\n}', "data.json")).toThrow(
    expect.objectContaining({
      code: "invalid-data",
      templateName: "data.json",
      line: 3,
      column: 1,
      reason: "Invalid JSON: expected a key in double quotes, but found '}'",
    }),
  );
  expect(() => parseJson("[".repeat(100_000))).toThrow(expect.objectContaining({ code: "nesting-limit" }));
});

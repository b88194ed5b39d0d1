import { LiquidError } from "@decant/liquid";
import { Catalog } from "@decant/translate";
import { loadCatalogs } from "@decant/translate/node";
import fc from "fast-check";
import { po } from "gettext-parser";
import { expect, test } from "vitest";
import { POLISH, scratch } from "./support.js";

const RUNS = { seed: 1, numRuns: 300 };

/** The text with a few stretches replaced by the pieces. */
const damaged = (text, pieces) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...pieces)), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((all, [at, length, piece]) => all.slice(0, at) + piece + all.slice(at + length), text),
    );

function faultOf(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test("whatever another library writes as PO is read back", () => {
  const [, write] = scratch();
  const unit = fc.constantFrom(..."ab \"'\\\n\t\r#%é😀", "msgid ", "__proto__", "a long word ".repeat(4));
  const text = fc.string({ unit, minLength: 1, maxLength: 6 });
  const entry = fc.record({ msgid: text, msgstr: fc.array(text, { minLength: 1, maxLength: 3 }) });
  fc.assert(
    fc.property(
      fc.option(text, { nil: undefined }),
      fc.uniqueArray(entry, { selector: ({ msgid }) => msgid }),
      (msgctxt, entries) => {
        const rows = entries.map((each) => [each.msgid, { ...each, msgctxt, msgid_plural: each.msgstr[1] }]);
        const headers = { "Plural-Forms": "nplurals=3; plural=n;" };
        const file = po.compile({ charset: "utf-8", headers, translations: { all: Object.fromEntries(rows) } });
        const [catalog] = loadCatalogs(write("de.po", file));
        for (const { msgid, msgstr } of entries)
          expect(msgstr.map((_form, count) => catalog.find(msgid, msgctxt, count))).toEqual(msgstr);
      },
    ),
    RUNS,
  );
});

test("a damaged PO file loads, or is refused with its name, and with a line unless the fault is in a header", () => {
  const [, write] = scratch();
  const faults = fc
    .sample(damaged(POLISH, ["", '"', "\\", "\n", "#", "msgid ", 'msgstr[7] ""', "\0"]), RUNS)
    .map((text) => faultOf(() => loadCatalogs(write("pl.po", text))))
    .filter(Boolean);
  expect(faults.length).toBeGreaterThan(100);
  for (const fault of faults) {
    expect(fault).toBeInstanceOf(LiquidError);
    expect(fault.message).toMatch(/pl\.po(:\d+:\d+: Invalid PO|: Invalid Plural-Forms|: .* is not a locale)/s);
  }
});

const FORMS = Array.from({ length: 5 }, (_form, index) => String(index));
const formFor = (rule, count) =>
  new Catalog("en", { m: FORMS }, `nplurals=5; plural=${rule};`).find("m", undefined, count);

/** C's operators, with their precedence. */
const OPERATORS = [
  ["||", 1, (a, b) => a !== 0 || b !== 0],
  ["&&", 2, (a, b) => a !== 0 && b !== 0],
  ["==", 3, (a, b) => a === b],
  ["!=", 3, (a, b) => a !== b],
  ["<", 4, (a, b) => a < b],
  ["<=", 4, (a, b) => a <= b],
  [">", 4, (a, b) => a > b],
  [">=", 4, (a, b) => a >= b],
  ["+", 5, (a, b) => a + b],
  ["-", 5, (a, b) => a - b],
  ["*", 6, (a, b) => a * b],
  ["/", 6, (a, b) => Math.trunc(a / b)],
  ["%", 6, (a, b) => a % b],
];

test("a plural rule that is written with the fewest parentheses means what its tree does", () => {
  const within = (least, { text, level }) => (level < least ? `(${text})` : text);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("n", "n", 1, 2, 10).map((text) => ({ text, level: 7, at: (n) => (text === "n" ? n : text) })),
      fc.tuple(tie("tree"), fc.constantFrom(...OPERATORS), tie("tree")).map(([left, [sign, level, apply], right]) => ({
        text: within(level, left) + sign + within(level + 1, right),
        level,
        at: (n) => Number(apply(left.at(n), right.at(n))),
      })),
      fc.tuple(tie("tree"), tie("tree"), tie("tree")).map(([condition, yes, no]) => ({
        text: `${within(1, condition)} ? ${yes.text} : ${no.text}`,
        level: 0,
        at: (n) => (condition.at(n) ? yes : no).at(n),
      })),
      tie("tree").map((inner) => ({ text: `!${within(7, inner)}`, level: 7, at: (n) => Number(!inner.at(n)) })),
    ),
  }));
  fc.assert(
    fc.property(tree, fc.nat(30), ({ text, at }, count) => {
      expect(formFor(`(${text}) % 5`, count)).toBe(FORMS[at(count) % 5]);
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test("a damaged plural rule gives a form or nothing, or is refused", () => {
  const rule = "n==1 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2";
  const faults = fc
    .sample(damaged(rule, ["", ..."()?:!&|=/%n0-", "process", "/0"]), RUNS)
    .map((text) => faultOf(() => expect([...FORMS, undefined]).toContain(formFor(text, 22))))
    .filter(Boolean);
  expect(faults.length).toBeGreaterThan(100);
  for (const fault of faults) expect(fault.message).toMatch(/^Invalid Plural-Forms/);
});

test("a plural rule cannot nest without end", () => {
  expect(() => formFor(`${"(".repeat(50_000)}n${")".repeat(50_000)}`, 1)).toThrow(/^Invalid Plural-Forms/);
  expect(formFor(`${"(".repeat(400)}n${")".repeat(400)}`, 1)).toBe("1");
});

import { resolve } from "node:path";
import { borrowFilter, escapeForPattern, latinToAscii, offsetOf } from "@decant/core/internal";
import { isWithin } from "@decant/core/internal/node";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["/site", "/site", true],
  ["/site", "/site/..a/b", true],
  ["/", "/site", true],
  ["/site", "/site-old/a", false],
  ["/site/a", "/site", false],
])("whether %s holds %s is %s", (folder, path, expected) => {
  expect(isWithin(resolve(folder), resolve(path))).toBe(expected);
});

test("an offset stays inside the text", () => {
  const text = "a\r\n\nbc";
  expect([1, 2, 3, 9].map((line) => offsetOf(text, line))).toEqual([0, 3, 4, 4]);
  expect([2, 9].map((column) => offsetOf(text, 3, column))).toEqual([5, 6]);
});

test("Latin letters are spelled in ASCII, in their case, and others stay", () => {
  expect(latinToAscii("Þórð's Œuvre, Łódź, straße, чай")).toBe("Thord's OEuvre, Lodz, strasse, чай");
});

test("an escaped text is a pattern for itself", () => {
  const matchesItself = (text) => new RegExp(escapeForPattern(text), "u").exec(text)?.[0] === text;
  fc.assert(fc.property(fc.string(), matchesItself), { seed: 1 });
});

test("borrowing a filter that is not there fails at once", () => {
  expect(() => borrowFilter({ name: "tea" }, "brew")).toThrow("The plugin 'tea' has no filter 'brew'");
});

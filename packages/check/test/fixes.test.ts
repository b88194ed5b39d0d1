import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter, defineCheck } from "@decant/check";
import { openProject } from "@decant/check/node";
import { expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

/** A check that puts the text in place of each match. */
const replacing = (name, pattern, text) =>
  defineCheck({
    name,
    description: "",
    severity: "info",
    types: ["liquid"],
    run({ file, report }) {
      for (const { index: start, 0: found } of file.text.matchAll(pattern)) {
        const span = { start, end: start + found.length };
        report(span, found, { fix: [{ ...span, text }] });
      }
    },
  });
const fix = async (source, ...checks) => (await createLinter({ files: { "a.liquid": source }, checks })).fix();

test("fixes that overlap take turns", async () => {
  const [result] = await fix("abc", replacing("One", /ab/g, "b"), replacing("Two", /bc/g, "x"));
  expect(result).toMatchObject({ text: "x", offenses: [{ check: "One" }, { check: "Two" }] });
});

test("a fix writes the file's own line ends", async () => {
  expect(await fix("a\r\n;", replacing("Split", /;/g, "b\nc"))).toMatchObject([{ text: "a\r\nb\r\nc" }]);
});

test("what a comment disables is not fixed", async () => {
  expect(await fix("x{% # decant-check-disable %}x", replacing("X", /x/g, "y"))).toMatchObject([
    { text: "y{% # decant-check-disable %}x" },
  ]);
});

test.each([
  ["aa", "the fixes of Bad never come to an end"],
  ["{% if %}", "the fixes of Bad would break its syntax"],
])("a fix to %j is refused", async (text, refusal) => {
  expect(await fix("a", replacing("Bad", /^a/g, text))).toEqual([{ path: "a.liquid", refusal }]);
});

test("a check that throws or reports nonsense does not stop the others", async () => {
  const check = (name, run) => defineCheck({ name, description: "", severity: "info", types: ["liquid"], run });
  const checks = [
    check("Throws", () => Promise.reject(new Error("no tea"))),
    check("Wild", ({ report }) => report({ start: 99, end: -1 }, "far", { fix: [{ start: 5, end: 99, text: "" }] })),
  ];
  const linter = await createLinter({ files: { "a.liquid": "{{ 1 | x }}" }, checks });
  expect(await linter.check()).toMatchObject([
    { check: "CheckCrashed", severity: "error", message: "Throws failed on this file: no tea" },
    { check: "UnknownFilter" },
    { check: "Wild", column: 12, endColumn: 12 },
  ]);
  expect(await linter.fix()).toEqual([]);
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(new Uint32Array([...text].map((each) => each.codePointAt(0))).buffer);

async function fixedBytes(bytes, text = "Tea", encoding = undefined) {
  const folder = folderWith({});
  writeFileSync(join(folder, "a.liquid"), bytes);
  const { linter, encode } = await openProject(folder, { checks: [replacing("Tea", /tea/g, text)], encoding });
  const [result] = await linter.fix();
  return Buffer.from(encode(result.path, result.text));
}

test.each([
  ["UTF-8", (text) => Buffer.from(`😀${text}`)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => utf16(`\uFEFF😀${text}`)],
  ["UTF-16BE without a mark", (text) => utf16(text).swap16()],
  ["UTF-32BE", (text) => utf32(`\uFEFF😀${text}`).swap32()],
  ["Windows-1252", (text) => Buffer.from(`\x80 ${text}`, "latin1")],
  ["CR alone", (text) => Buffer.from(text.replace(/\r?\n/g, "\r"))],
])("%s and mixed line ends are kept", async (_name, save) => {
  expect(await fixedBytes(save("café\r\ntea\nand more"))).toEqual(save("café\r\nTea\nand more"));
});

test("a named encoding is kept, and a character that it lacks is refused", async () => {
  const bytes = Buffer.from("\xF7\xE0\xE9 tea", "latin1");
  expect(await fixedBytes(bytes, "чай", "windows-1251")).toEqual(Buffer.from("\xF7\xE0\xE9 \xF7\xE0\xE9", "latin1"));
  await expect(fixedBytes(bytes, "茶", "windows-1251")).rejects.toThrow("a character that windows-1251 lacks");
});

test("a file that changed after it was read is not overwritten", async () => {
  const folder = folderWith({ "a.liquid": "tea" });
  const { linter, encode } = await openProject(folder);
  await linter.check();
  writeFileSync(join(folder, "a.liquid"), `${readFileSync(join(folder, "a.liquid"))}pot`);
  expect(() => encode("a.liquid", "Tea")).toThrow("changed since it was read");
});

import { execFileSync } from "node:child_process";
import { extractMessages } from "@decant/translate";
import { loadCatalogs, toPot } from "@decant/translate/node";
import { expect, test } from "vitest";
import { envWith, POLISH, POLISH_OUTPUT, renderPolish, scratch } from "./support.js";

const msgfmt = (input, ...flags) =>
  execFileSync("msgfmt", [...flags, "--output-file=-", "-"], { input, stdio: "pipe" });

test.each(["--endianness=little", "--endianness=big", "--no-hash"])("an MO file from msgfmt %s loads", (flag) => {
  const [root, write] = scratch();
  write("pl/LC_MESSAGES/shop.mo", msgfmt(POLISH, "--check", flag));
  expect(renderPolish(loadCatalogs(root))).toBe(POLISH_OUTPUT);
});

test("an MO file in a legacy code page loads", () => {
  const [, write] = scratch();
  const legacy = execFileSync("msgconv", ["--to-code=ISO-8859-2"], { input: POLISH });
  expect(renderPolish(loadCatalogs(write("pl.mo", msgfmt(legacy))))).toBe(POLISH_OUTPUT);
});

test("an MO file that is cut short anywhere is refused", () => {
  const [, write] = scratch();
  const whole = msgfmt(POLISH);
  for (let length = 0; length < whole.length - 1; length += 7)
    expect(() => loadCatalogs(write("pl.mo", whole.subarray(0, length)))).toThrow(
      /pl\.mo: This (is not an MO|MO file is cut)/,
    );
});

test("extracted messages pass msgfmt --check, and their translations are found", () => {
  const [, write] = scratch();
  const source = `{{ 'Say "tea" \\ é' | t }}|{{ 'A cup' | npgettext: 'tea', '%(count)s cups', 2 }}|{{ 'constructor' | t }}|
    {%- translate who: 'Ada' %}100% for {{ who }}{% endtranslate %}`;
  const env = envWith();
  const pot = toPot(extractMessages(env.parse(source, "page.liquid"), env));
  msgfmt(pot, "--check");
  const english = execFileSync("msgen", ["-"], { input: pot, encoding: "utf8" });
  const marked = english.replace(/^(msgstr(?:\[\d\])? ")(?!")/gm, "$1*");
  const catalogs = loadCatalogs(write("en.mo", msgfmt(marked, "--check")));
  expect(envWith({ catalogs }).renderSync(source)).toBe('*Say "tea" \\ é|*2 cups|*constructor|*100% for Ada');
});

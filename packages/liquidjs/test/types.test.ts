import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const here = (path) => join(import.meta.dirname, path);

test("a strict TypeScript program compiles against either library", () => {
  const folder = mkdtempSync(join(tmpdir(), "decant-liquidjs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules/@decant"), { recursive: true });
  symlinkSync(here(".."), join(folder, "node_modules/@decant/liquidjs"));
  symlinkSync(here("../node_modules/liquidjs"), join(folder, "node_modules/liquidjs"));
  symlinkSync(here("../../../node_modules/@types"), join(folder, "node_modules/@types"));
  const program = readFileSync(here("typed-program.mts"), "utf8");
  writeFileSync(join(folder, "ours.mts"), program);
  writeFileSync(join(folder, "theirs.mts"), program.replace('"@decant/liquidjs"', '"liquidjs"'));
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--types", "node", "ours.mts", "theirs.mts"];
  const { stdout, status } = spawnSync(here("../../../node_modules/.bin/tsc"), flags, {
    cwd: folder,
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

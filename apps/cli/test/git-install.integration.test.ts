import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith, root, run } from "./support.js";

// npm clones the repository, so this tests the last commit and not the working tree.
test("npm install from git gives a working decant", { timeout: 600_000 }, () => {
  const folder = folderWith({
    "package.json": "{}",
    "page.liquid": "{{ names | json }} {{ 'tea' | shout }}",
    "data.yaml": "names: [a, b]",
  });
  const decant = (...parameters: string[]): string => run(folder, "npx", "--no", "decant", ...parameters);
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
  expect(decant("render", "page.liquid", "--set", "names=a")).toBe("a tea");
  decant("new", "plugin", "tea");
  expect(decant("render", "page.liquid", "--data", "data.yaml", "--flavor", "extended", "--plugin", "./tea")).toBe(
    '["a","b"] TEA!',
  );
  expect(decant("conformance")).toMatch(/\d{3} passed, 0 failed/);
});

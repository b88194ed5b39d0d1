import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

const here = fileURLToPath(new URL(".", import.meta.url));

test("the main entry bundles for a browser's worker, and checks each flavor without Node's globals", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "@decant/check"', resolveDir: here },
    bundle: true,
    platform: "browser",
    conditions: ["worker"],
    logLevel: "error",
    globalName: "check",
    write: false,
  });
  const { createLinter } = runInNewContext(`${outputFiles[0]?.text}; check`, {
    URL,
    URLSearchParams,
    TextEncoder,
    TextDecoder,
    atob,
    performance,
  });
  for (const flavor of ["standard", "extended", "jekyll", "shopify", "platformos"]) {
    const files = { "a.liquid": "<p>{{ 1 | nope }}</p>" };
    const linter = await createLinter({ files, flavor, config: { ignore: ["vendor"] } });
    expect(await linter.check()).toMatchObject([{ check: "UnknownFilter" }]);
  }
});

test("a Jekyll site is checked without the code of another flavor", () => {
  const folder = folderWith({
    "_config.yml": "",
    "a.html": "---\n---\n<p>{{ 1 }}</p>",
    "hooks.mjs": `import { writeSync } from "node:fs";
      export function resolve(name, context, next) { writeSync(1, name + "\\n"); return next(name, context); }`,
  });
  const script = `(await import("node:module")).register(${JSON.stringify(pathToFileURL(join(folder, "hooks.mjs")))});
    const { openProject } = await import("@decant/check/node");
    await (await openProject(${JSON.stringify(folder)})).linter.check();`;
  const loaded = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: here, encoding: "utf8" });
  expect(loaded).toContain("@decant/jekyll");
  expect(loaded).not.toMatch(/shopify|platformos|extended|graphql|minimatch/);
});

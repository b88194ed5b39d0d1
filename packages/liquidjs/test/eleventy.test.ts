import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

/** Eleventy keeps caches and reads the working folder, so each build has a process. */
function build(configure) {
  const script = `
    import Eleventy from "@11ty/eleventy";
    import decant from "@decant/liquidjs/eleventy";
    import { Liquid } from "@decant/liquidjs";
    import { createRequire } from "node:module";
    let isDecant;
    const config = (config) => {
      ${configure};
      config.amendLibrary("liquid", (library) => { isDecant = library instanceof Liquid; });
    };
    const pages = await new Eleventy(".", "_site", { quietMode: true, config }).toJSON();
    console.log(JSON.stringify({ isDecant, pages: Object.fromEntries(pages.map(({ url, content }) => [url, content])) }));`;
  const options = { cwd: join(import.meta.dirname, "site"), encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], options));
}

test.each(["legacy", "builtin"])(
  "Eleventy builds the same site as with LiquidJS, with %s parameter parsing",
  (mode) => {
    const parsing = `config.setLiquidParameterParsing("${mode}")`;
    const theirs = build(parsing);
    const ours = build(`${parsing}; config.addPlugin(decant)`);
    expect([theirs.isDecant, ours.isDecant]).toEqual([false, true]);
    expect(Object.keys(theirs.pages).sort()).toEqual([
      "/",
      "/journal/loose-leaves/",
      "/journal/soft-water/",
      "/teas/",
      "/teas/2/",
    ]);
    expect(ours.pages).toEqual(theirs.pages);
  },
);

test("a CommonJS configuration can require the plugin", () => {
  const required = `createRequire(process.cwd() + "/")("@decant/liquidjs/eleventy")`;
  expect(build(`config.addPlugin(${required})`).isDecant).toBe(true);
});

test("an option that a later plugin sets is heard, and refused by name", () => {
  const late = "config.addPlugin((config) => config.setLiquidOptions({ keepOutputType: true }))";
  expect(() => build(`config.addPlugin(decant); ${late}`)).toThrow("option 'keepOutputType'");
});

test("a site's own library is not replaced in silence", () => {
  expect(() => build(`config.addPlugin(decant); config.setLibrary("liquid", {})`)).toThrow("Liquid library of its own");
});

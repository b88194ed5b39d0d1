// jekyll-redirect-from: pages for `redirect_from` and `redirect_to`, and redirects.json.
import { join } from "node:path";
import { percentEncode } from "@decant/core/internal";
import { listIn, type Settings, sectionIn } from "../../values/settings.js";
import { madeSheet } from "../front-matter.js";
import { Page } from "../page.js";
import type { Site } from "../site.js";
import { addPage } from "./generated.js";

/** The target has no quote, bracket or backslash left in it, so it is text in the attributes and in the script. */
const LAYOUT = [
  "<!DOCTYPE html>",
  '<html lang="en-US">',
  ...[
    '<meta charset="utf-8">',
    "<title>Redirecting&hellip;</title>",
    '<link rel="canonical" href="TARGET">',
    '<script>location="TARGET"</script>',
    '<meta http-equiv="refresh" content="0; url=TARGET">',
    '<meta name="robots" content="noindex">',
    "<h1>Redirecting&hellip;</h1>",
    '<a href="TARGET">Click here if you are not redirected.</a>',
  ].map((line) => `  ${line.replace("TARGET", "{{ page.redirect.to }}")}`),
  "</html>\n",
].join("\n");

export function redirects(site: Site): void {
  const targets = new Map<string, string>();
  const redirect = (path: string, target: string): Settings => {
    const from = path.replace(/^\/?/, "/");
    const to = percentEncode(
      /^https?:\/\//.test(target) ? target : site.renderer.filter(target, "absolute_url"),
      /["<>\\\n]+/g,
    );
    targets.set(from, to);
    return { sitemap: false, layout: "redirect", permalink: from, redirect: { from, to } };
  };

  if (!site.layouts.has("redirect")) site.layouts.set("redirect", madeSheet("_layouts/redirect.html", {}, LAYOUT));
  for (const item of [...site.documents.filter(({ isWritten }) => isWritten), ...site.pages]) {
    const paths = (key: string): string[] => listIn({ [key]: item.setting(key) }, key).map(String);
    for (const path of paths("redirect_from"))
      site.pages.push(new Page(site, madeSheet(item.sheet.file.name, redirect(path, item.url)), "redirect.html"));
    const [target] = paths("redirect_to");
    if (target === undefined) continue;
    item.content = "";
    for (const [key, value] of Object.entries(redirect(item.url, target))) item.set(key, value);
  }
  if (sectionIn(site.config, "redirect_from").json !== false && !site.files.kindOf(join(site.source, "redirects.json")))
    addPage(site, "redirects.json", {}, () => JSON.stringify(Object.fromEntries(targets)));
}

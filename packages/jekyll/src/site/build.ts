import { requireNoSourcesInDestination, requireSafeDestination } from "./destination.js";
import type { SiteOptions } from "./options.js";
import { outputsOf, type SiteFile } from "./outputs.js";
import { generate } from "./plugins/index.js";
import { readSite } from "./read.js";
import { Site } from "./site.js";
import { writeSite } from "./write.js";

/** The site's files by their path in the output, in memory, and the `baseurl` to serve them under. */
export async function renderSite(options: SiteOptions): Promise<{ files: Map<string, SiteFile>; baseurl: string }> {
  const site = new Site(options);
  return { files: render(site), baseurl: site.setting("baseurl") };
}

/** Writes the site, and removes whatever else its destination holds. If it fails, the destination stays as it was. */
export async function buildSite(options: SiteOptions): Promise<{ destination: string; files: number }> {
  const site = new Site(options);
  requireSafeDestination(site);
  const outputs = render(site);
  requireNoSourcesInDestination(outputs, site);
  writeSite(outputs, site);
  return { destination: site.destination, files: outputs.size };
}

function render(site: Site): Map<string, SiteFile> {
  readSite(site);
  generate(site);
  // In this order, a page sees the converted content of every document.
  const { documents, pages, renderer } = site;
  let done = 0;
  for (const list of [documents, pages]) {
    for (const item of list) {
      renderer.render(item);
      site.options.onProgress?.("rendering", ++done, documents.length + pages.length);
    }
  }
  return outputsOf(site);
}

import { join } from "node:path";
import { listIn } from "../../values/settings.js";
import type { Site } from "../site.js";
import { textIfPresent } from "../theme.js";
import { feed } from "./feed.js";
import { paginate } from "./paginate.js";
import { redirects } from "./redirects.js";
import { sitemap } from "./sitemap.js";

/** The plugins that are built in, each with what it adds to a site. The flavor always has their tags. */
const PLUGINS: ReadonlyMap<string, ((site: Site) => void) | undefined> = new Map([
  ["jekyll-redirect-from", redirects],
  ["jekyll-feed", feed],
  ["jekyll-sitemap", sitemap],
  ["jekyll-paginate", paginate],
  ["jekyll-seo-tag", undefined],
  ["jekyll-include-cache", undefined],
  ["jekyll-gist", undefined],
  ["jekyll-sass-converter", undefined],
]);

/** Runs the plugins that the site asks for, and names those that it cannot have. */
export function generate(site: Site): void {
  const asked = new Set([
    ...bundled(site),
    ...(site.theme?.dependencies ?? []),
    ...listIn(site.config, "plugins").map(String),
  ]);
  // Redirects come first, as they do in Jekyll, so that they are made of the site's own pages alone.
  for (const name of [...asked].sort((left, right) => isRedirects(right) - isRedirects(left))) {
    if (PLUGINS.has(name)) PLUGINS.get(name)?.(site);
    else if (name.includes("jekyll") || !site.theme?.dependencies.includes(name))
      site.warn(`The plugin ${name} is not supported`);
  }
  if (site.config.paginate && !asked.has("jekyll-paginate"))
    site.warn("The setting 'paginate' has no effect without jekyll-paginate among the 'plugins'");
  for (const path of site.files.tree(site.folder("plugins_dir")).filter((file) => file.endsWith(".rb")))
    site.warn(`The Ruby plugin ${site.setting("plugins_dir")}/${path} is not run`);
}

function isRedirects(name: string): number {
  return Number(PLUGINS.get(name) === redirects);
}

/** The gems in the Gemfile's group `jekyll_plugins`. */
function bundled({ source }: Site): string[] {
  const gemfile = textIfPresent(join(source, "Gemfile")).replace(/#.*/g, "");
  const groups =
    gemfile.match(/^[ \t]*group\b.*:jekyll_plugins[\s\S]*?^[ \t]*end\b|^[ \t]*gem\b.*:jekyll_plugins.*/gm) ?? [];
  return [...groups.join("\n").matchAll(/^[ \t]*gem[ (]+["']([\w.-]+)/gm)].map(([, name]) => name as string);
}

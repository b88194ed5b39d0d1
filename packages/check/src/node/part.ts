const APP_FOLDERS = "api_calls authorization_policies emails forms lib migrations smses translations views/layouts";
const IN_APP = new RegExp(
  `^(?:(?:app|marketplace_builder)/(?:${APP_FOLDERS.replaceAll(" ", "|")})|modules/[^/]+/(?:public|private))/.*\\.(?:liquid|yml)$`,
);
const IN_THEME = /^(?:assets|blocks|layout|sections|snippets|templates)\//;
const OF_THEME = /^(?:(?:blocks|sections)\/[^/]+\.liquid|locales\/[\w-]+\.default\.json)$/;

/** The platform of a folder that holds only a part of a project, without the files that a whole one has. */
export function flavorOfPart(paths: ReadonlySet<string>): string | undefined {
  const all = [...paths];
  const has = (pattern: RegExp): boolean => all.some((path) => pattern.test(path));
  // Rails has an `app` too, and Eleventy an `_includes`.
  if (paths.has(".pos") || (has(IN_APP) && !paths.has("Gemfile"))) return "platformos";
  if (has(OF_THEME) && all.every((path) => !path.endsWith(".liquid") || IN_THEME.test(path))) return "shopify";
  return has(/^_includes\/.*\.html$/) && !paths.has("package.json") ? "jekyll" : undefined;
}

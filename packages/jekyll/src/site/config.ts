import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { LiquidError } from "@decant/core";
import { decodeText } from "@decant/core/node";
import type * as Toml from "smol-toml";
import { listIn, type Settings, sectionIn } from "../values/settings.js";
import { realPath } from "./files.js";
import { faultAt } from "./line-fault.js";
import { entriesOf, merged } from "./merge.js";
import type { SiteOptions } from "./options.js";
import { POST_PERMALINKS } from "./permalink.js";
import { asSettings, parseYaml } from "./yaml.js";

/** Templates can read each of these from `site`, so those that only Jekyll's own server uses are here too. */
const DEFAULTS: Settings = {
  ...{ source: ".", destination: "_site", collections_dir: "", cache_dir: ".jekyll-cache", plugins_dir: "_plugins" },
  ...{ layouts_dir: "_layouts", data_dir: "_data", includes_dir: "_includes", collections: {}, safe: false },
  ...{ include: [".htaccess"], exclude: [], keep_files: [".git", ".svn"], encoding: "utf-8" },
  ...{ markdown_ext: "markdown,mkdown,mkdn,mkd,md", strict_front_matter: false, show_drafts: null, limit_posts: 0 },
  ...{ future: false, unpublished: false, whitelist: [], plugins: [], markdown: "kramdown", highlighter: "rouge" },
  ...{ lsi: false, excerpt_separator: "\n\n", incremental: false, detach: false, port: "4000", host: "127.0.0.1" },
  ...{ baseurl: null, show_dir_listing: false, permalink: "date", paginate_path: "/page:num", timezone: null },
  ...{ quiet: false, verbose: false, defaults: [] },
  liquid: { error_mode: "warn", strict_filters: false, strict_variables: false },
  kramdown: {
    ...{ auto_ids: true, toc_levels: [1, 2, 3, 4, 5, 6], entity_output: "as_char", input: "GFM", hard_wrap: false },
    ...{ smart_quotes: "lsquo,rsquo,ldquo,rdquo", guess_lang: true, footnote_nr: 1, show_warnings: false },
  },
};

const ALWAYS_EXCLUDED = [
  ...[".sass-cache", ".jekyll-cache", "gemfiles", "Gemfile", "Gemfile.lock", "node_modules"],
  ...["vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/"],
];

const CONFIG_FILES: readonly string[] = ["_config.yml", "_config.yaml", "_config.toml"];

/** The whole configuration, in which `source` and `destination` are absolute. */
export function readConfig(options: SiteOptions, warn: (warning: string) => void): Settings {
  const source = resolve(options.source);
  if (!statSync(source, { throwIfNoEntry: false })?.isDirectory())
    throw new LiquidError("configuration", `${options.source} is not a folder`);
  const standard = CONFIG_FILES.map((name) => join(source, name)).filter((path) => existsSync(path));
  const layers = [...(options.configFiles ?? standard.slice(0, 1)).map(readConfigFile), options.config ?? {}];
  const config = layers.reduce(merged, DEFAULTS);
  check(config, warn);
  return {
    ...config,
    source: realPath(join(source, join("/", String(config.source)))),
    destination: options.destination ? resolve(options.destination) : resolve(source, String(config.destination)),
    exclude: [...new Set([...listIn(config, "exclude"), ...ALWAYS_EXCLUDED])],
    collections: collectionsOf(config),
  };
}

/** A theme's own settings give way to the site's, and cannot change any that has a default. */
export function withThemeConfig(config: Settings, root: string): Settings {
  const path = join(root, "_config.yml");
  if (config.ignore_theme_config === true || !existsSync(path)) return config;
  const settings = entriesOf(readConfigFile(path)).filter(([key]) => !Object.hasOwn(DEFAULTS, key));
  return merged(Object.fromEntries(settings), config);
}

function readConfigFile(path: string): Settings {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new LiquidError("configuration", `There is no configuration file ${path}`);
  const name = basename(path);
  const file = { name, text: decodeText(readFileSync(path), { name, normalizeNewlines: true }) };
  if (!/\.toml$/i.test(name)) return asSettings(parseYaml(file.text, file), file);
  const toml = createRequire(import.meta.url)("smol-toml") as typeof Toml;
  try {
    return toml.parse(file.text);
  } catch (cause) {
    const { line, message } = cause as Toml.TomlError;
    throw faultAt(file, line, message.split("\n", 1)[0] as string, cause);
  }
}

function check(config: Settings, warn: (warning: string) => void): void {
  for (const name of ["include", "exclude", "plugins"]) {
    if (!Array.isArray(config[name])) throw new LiquidError("invalid-data", `The setting '${name}' must be a list`);
  }
  if (config.relative_permalinks)
    throw new LiquidError("invalid-data", "Jekyll 3 dropped the setting 'relative_permalinks'", { hint: "Remove it." });
  if (config.gems) warn("The setting 'gems' has no effect. Jekyll 4 calls it 'plugins'");
  if (config.remote_theme) warn(`The remote theme ${config.remote_theme} is not fetched. Give its folder as the theme`);
  if (config.lsi) warn("The setting 'lsi' has no effect. Related posts are the latest ones");
  if (String(config.markdown).toLowerCase() !== "kramdown")
    warn(`Markdown is read as kramdown reads it, and not as ${config.markdown} does`);
}

function collectionsOf(config: Settings): Settings {
  const listed = Array.isArray(config.collections) && config.collections.map((label) => [String(label), {}]);
  const collections = merged({ posts: {} }, listed ? Object.fromEntries(listed) : sectionIn(config, "collections"));
  const style = String(config.permalink);
  const posts = sectionIn(collections, "posts");
  const permalink = posts.permalink ?? POST_PERMALINKS.get(style) ?? style;
  return merged(collections, { posts: { output: true, permalink } });
}

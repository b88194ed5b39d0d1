// What a site's configuration says of where its files are.
import { type Data, entriesOf, itemsOf, scalarAt, textAt, textsAt, valueAt } from "../../data/tree.js";
import { readYaml } from "../../data/yaml.js";
import type { Files } from "../../project/files.js";
import { joined } from "../paths.js";
import { settingsText } from "../settings.js";

export type Role = "config" | "data" | "include" | "layout" | "post" | "page";

const ALWAYS_EXCLUDED = ["node_modules", "gemfiles", "vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/"];
const POST = /(?:^|\/)(?:_posts\/(?:.*\/)?\d{2,4}-\d\d?-\d\d?-[^/]*|_drafts\/.*)\.\w+$/;

/** The plugins whose tags and filters the flavor has, or that add none. */
const HARMLESS_PLUGINS = new Set(
  `admin archives coffeescript commonmark commonmark-ghpages compose default-layout feed gist include-cache mentions
  optional-front-matter paginate paginate-v2 readme-index redirect-from relative-links remote-theme sass-converter
  seo-tag sitemap titles-from-headings watch`
    .split(/\s+/)
    .map((name) => `jekyll-${name}`)
    .concat("jemoji"),
);

export class Site {
  readonly paths: ReadonlySet<string>;
  readonly config: Data | undefined;
  readonly source: string;
  readonly includes: string;
  readonly layouts: string;
  readonly data: string;
  readonly collectionsFolder: string;
  readonly collections: readonly string[];
  /** Whether a gem or another repository may bring includes, layouts and assets. */
  readonly hasOutsideTheme: boolean;
  /** Whether the project is itself a theme, whose files other sites use. */
  readonly isTheme: boolean;
  readonly hasForeignPlugins: boolean;
  /** Whether it has no configuration, layouts or posts, and so is a few templates and no site. */
  readonly isLoose: boolean;
  readonly #excluded: readonly RegExp[];
  readonly #included: readonly string[];
  /** The folders for which `defaults` turns Liquid off. */
  readonly #verbatim: readonly string[];

  constructor(files: Files) {
    const { paths } = files;
    const { root: config, fault } = readYaml(settingsText(files, "_config.yml", "_config.yaml") ?? "");
    const isUnread = fault !== undefined || paths.has("_config.toml");
    const folder = (key: string, usual: string): string => joined(this.source, textAt(config, key) ?? usual);
    this.paths = paths;
    this.config = config;
    this.isLoose = ![...paths].some((path) => /^_config\.|(?:^|\/)_(?:layouts|posts)\//.test(path));
    this.source = joined(textAt(config, "source") ?? "");
    this.includes = folder("includes_dir", "_includes");
    this.layouts = folder("layouts_dir", "_layouts");
    this.data = folder("data_dir", "_data");
    this.collectionsFolder = folder("collections_dir", "");
    const declared = entriesOf(valueAt(config, "collections")).map(({ key }) => key);
    this.collections = ["posts", ...declared, ...textsAt(config, "collections")];

    const gem = [...paths].find((path) => /^[^/]+\.gemspec$/.test(path))?.replace(".gemspec", "");
    const theme = textAt(config, "theme") ?? textAt(config, "remote_theme")?.replace(/^.*\/|@.*/g, "");
    this.isTheme = gem !== undefined;
    this.hasOutsideTheme = isUnread || (!!theme && !gem?.toLowerCase().includes(theme.toLowerCase()));

    const rubyFolders = [`${folder("plugins_dir", "_plugins")}/`, ...(this.isTheme ? ["lib/"] : [])];
    const plugins = [
      ...textsAt(config, "plugins"),
      ...textsAt(config, "gems"),
      ...bundled(settingsText(files, "Gemfile")),
    ];
    this.hasForeignPlugins =
      isUnread ||
      plugins.some((name) => !HARMLESS_PLUGINS.has(name) && name !== gem && name !== theme) ||
      [...paths].some((path) => path.endsWith(".rb") && rubyFolders.some((each) => path.startsWith(each)));

    const destination = `${joined(textAt(config, "destination") ?? "_site")}/`;
    this.#included = textsAt(config, "include").map((path) => joined(path));
    this.#excluded = [...textsAt(config, "exclude"), ...ALWAYS_EXCLUDED, destination].filter(Boolean).map(pattern);
    this.#verbatim = itemsOf(valueAt(config, "defaults"))
      .filter((rule) => scalarAt(rule, "values", "render_with_liquid") === false)
      .map((rule) => joined(textAt(rule, "scope", "path") ?? `_${textAt(rule, "scope", "type") ?? ""}`))
      .map((folder) => (folder === "_" ? "" : folder));
  }

  /** Nothing for a file that a build does not read. A `page` without front matter is only copied. */
  roleOf(path: string): Role | undefined {
    if (/^_config\.ya?ml$/.test(path)) return "config";
    if (path.startsWith(`${this.includes}/`)) return "include";
    if (path.startsWith(`${this.layouts}/`)) return "layout";
    if (path.startsWith(`${this.data}/`)) return "data";
    const inner = this.inSource(path);
    if (inner === undefined) return undefined;
    const isNamed = this.#included.some((each) => `/${inner}/`.includes(`/${each}/`));
    const isSpecial = (name: string): boolean =>
      /^[._#~]|~$/.test(name) && name !== "_drafts" && !(name[0] === "_" && this.collections.includes(name.slice(1)));
    if (!isNamed && (inner.split("/").some(isSpecial) || this.#excluded.some((each) => each.test(inner))))
      return undefined;
    return POST.test(inner) ? "post" : "page";
  }

  inSource(path: string): string | undefined {
    if (this.source === "") return path;
    return path.startsWith(`${this.source}/`) ? path.slice(this.source.length + 1) : undefined;
  }

  isVerbatim(path: string): boolean {
    return this.#verbatim.some((folder) => this.inSource(path)?.startsWith(folder));
  }
}

/** As in Jekyll, `*` crosses folders, and a pattern matches every path that starts with it. */
function pattern(glob: string): RegExp {
  const quoted = glob.replace(/^\/+/, "").replace(/[.+^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${quoted.replaceAll("?", ".").replace(/\*+/g, ".*")}${/[*?]/.test(glob) ? "(?:/|$)" : ""}`);
}

/** The gems in the Gemfile's group `jekyll_plugins`. */
function bundled(gemfile = ""): string[] {
  let isInGroup = false;
  return gemfile.split("\n").flatMap((line) => {
    if (/^\s*(?:group|end)\b/.test(line)) isInGroup = line.includes("jekyll_plugins");
    const name = /^\s*gem[ (]+["']([\w.-]+)/.exec(line)?.[1];
    return name && (isInGroup || line.includes("jekyll_plugins")) ? name : [];
  });
}

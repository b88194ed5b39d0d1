import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { LiquidError } from "@decant/core";

export interface Theme {
  readonly root: string;
  readonly version: string | undefined;
  /** The gems that it needs at run time, which Jekyll loads as plugins. */
  readonly dependencies: readonly string[];
}

/** Where Ruby's installers keep gems. `*` stands for any version. */
const GEM_HOMES = [
  ...["~/.gem/ruby/*", "~/.local/share/gem/ruby/*", "~/gems", "~/.rvm/gems/*"],
  ...["~/.rbenv/versions/*/lib/ruby/gems/*", "~/.asdf/installs/ruby/*/lib/ruby/gems/*", "~/.rubies/*/lib/ruby/gems/*"],
  ...["/usr/local/bundle", "/usr/local/lib/ruby/gems/*", "/opt/homebrew/lib/ruby/gems/*", "/Library/Ruby/Gems/*"],
  ...["/var/lib/gems/*", "/usr/share/rubygems-integration/*", "/usr/share/gems", "/usr/lib/ruby/gems/*"],
];

/** `name` is an installed gem, a folder, or the gem that the site itself is the source of. Ruby is not run. */
export function findTheme(name: unknown, source: string): Theme | undefined {
  if (typeof name !== "string" || name.trim() === "") return undefined;
  if (isAbsolute(name) || /[/\\]/.test(name)) return inFolder(resolve(source, name));
  const gem = name.trim().toLowerCase();
  const theme = installedGem(gem, source);
  if (theme) return theme;
  if (existsSync(join(source, `${gem}.gemspec`))) return inFolder(source);
  if (existsSync(join(source, gem, "_layouts"))) return inFolder(join(source, gem));
  throw new LiquidError("template-not-found", `The theme '${gem}' is not installed`, {
    hint: "Install its gem, set GEM_HOME to where it is, or give the theme's folder with --theme.",
  });
}

function inFolder(folder: string): Theme {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new LiquidError("template-not-found", `The theme's folder ${folder} does not exist`);
  const specification = readdirSync(folder).find((file) => file.endsWith(".gemspec"));
  const dependencies = specification ? dependenciesIn(join(folder, specification)) : [];
  return { root: realpathSync(folder), version: undefined, dependencies };
}

/** The release that `Gemfile.lock` names, if it is there, and else the newest. */
function installedGem(gem: string, source: string): Theme | undefined {
  const { GEM_HOME = "", GEM_PATH = "" } = process.env;
  const patterns = [join(source, "vendor/bundle/ruby/*"), GEM_HOME, ...GEM_PATH.split(delimiter), ...GEM_HOMES];
  const releases = patterns
    .filter(Boolean)
    .flatMap((pattern) => expand(pattern.replace(/^~/, homedir())))
    .flatMap((home) =>
      entriesIn(join(home, "gems"))
        .filter((folder) => folder.startsWith(`${gem}-`) && /^\d/.test(folder.slice(gem.length + 1)))
        .map((folder) => ({ home, folder, version: folder.slice(gem.length + 1) })),
    )
    .sort((left, right) => right.version.localeCompare(left.version, "en", { numeric: true }));
  const lock = textIfPresent(join(source, "Gemfile.lock"));
  const release = releases.find(({ version }) => lock.includes(` ${gem} (${version})`)) ?? releases[0];
  return (
    release && {
      root: realpathSync(join(release.home, "gems", release.folder)),
      version: release.version,
      dependencies: dependenciesIn(join(release.home, "specifications", `${release.folder}.gemspec`)),
    }
  );
}

function dependenciesIn(specification: string): string[] {
  const text = textIfPresent(specification);
  // An installed specification repeats all its dependencies, of either kind, for ancient versions of RubyGems.
  const call = text.includes("add_runtime_dependency(%q") ? "add_runtime_dependency" : "add_(?:runtime_)?dependency";
  const calls = text.matchAll(new RegExp(`^[^#\\n]*\\.${call}[( ]+(?:%q<|["'])([\\w.-]+)`, "gm"));
  return [...calls].map(([, name]) => name as string).filter((name) => name !== "jekyll");
}

function expand(pattern: string): string[] {
  const [before = "", ...after] = pattern.split("*");
  if (after.length === 0) return [before];
  return entriesIn(before).flatMap((entry) => expand(before + entry + after.join("*")));
}

function entriesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function textIfPresent(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

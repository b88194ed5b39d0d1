// The groups of options that several commands take.
import { type Command, InvalidArgumentError, Option } from "commander";

export function withPluginOption(command: Command): Command {
  return command.option(
    "--plugin <name>",
    "a package or a path whose default export is a plugin (repeatable)",
    collect,
  );
}

export function withSiteOptions(command: Command): Command {
  return command
    .option("--drafts", "include the posts in _drafts")
    .option("--future", "include posts that are dated in the future")
    .option("--unpublished", "include what is marked as not published")
    .option("--baseurl <path>", "the path under which the site is served")
    .option("--theme <dir>", "a theme's folder, in place of the gem that the configuration names");
}

export function withAppOptions(command: Command): Command {
  return command
    .option("--constant <name=value>", "a member of context.constants (repeatable)", collect)
    .option("--allow-http", "let the app make outgoing requests")
    .addOption(
      new Option(
        "--environment <name>",
        "context.environment (default: development, or production if NODE_ENV is)",
      ).choices(["development", "staging", "production"]),
    );
}

export function withStorageOptions(command: Command): Command {
  return withAppOptions(command)
    .option("--database <file>", "the SQLite file, or :memory: (default: .decant/data.sqlite in the app)")
    .option("--redis <url>", "keep the cache, sessions and jobs in this Redis")
    .option("--redis-prefix <text>", "what the app's keys in Redis start with (default: decant)");
}

/** The options of each kind of project stand under a heading, so add a command's own first. */
export function withProjectOptions(command: Command): Command {
  withPluginOption(command)
    .option(
      "--flavor <name>",
      "the kind of project, if its files mislead: jekyll, shopify, platformos, or a flavor for Liquid pages",
    )
    .option(
      "--config <files>",
      "for Jekyll, files with commas between, in place of _config.yml; for Liquid pages, one in place of decant.config.js",
    );
  withSiteOptions(command.optionsGroup("For a Jekyll site:"));
  command
    .optionsGroup("For a Shopify theme:")
    .option("--store <file>", "a JSON store or a product CSV (default: the sample store)");
  withStorageOptions(command.optionsGroup("For a platformOS app:"));
  return command
    .optionsGroup("For Liquid pages:")
    .option("--data <[name=]file>", "variables from JSON, YAML, TOML or CSV (repeatable)", collect)
    .option("--auto-escape", "escape output for HTML")
    .option("--no-config", "do not run the folder's decant.config.js");
}

export function withFlavorOptions(command: Command): Command {
  command.option("--flavor <name>", "the set of tags and filters: standard, extended, jekyll, shopify or platformos");
  return withPluginOption(command)
    .option("--config <file>", "the config file (default: decant.config.js, if there is one)")
    .option("--no-config", "read no config file");
}

export function withCheckOptions(command: Command): Command {
  return withFlavorOptions(command).option(
    "--encoding <name>",
    "the encoding of files that are neither Unicode nor Windows-1252",
  );
}

export function withTemplateOptions(command: Command): Command {
  return withFlavorOptions(command)
    .addOption(
      new Option("--error-mode <mode>", "how faulty markup is read (default: the flavor's)").choices([
        "lax",
        "warn",
        "strict",
        "strict2",
      ]),
    )
    .option("--inline-errors", "write render errors into the output and go on")
    .option("--strict-variables", "fail on an undefined variable")
    .option("--strict-filters", "fail on an unknown filter")
    .option("--auto-escape", "escape output for HTML")
    .option("--encoding <name>", "the encoding of files that are neither Unicode nor Windows-1252")
    .option("--keep-crlf", "keep CRLF line ends, which are otherwise read as LF");
}

export function countingNumber(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError("It must be a number of 1 or more.");
  return Number(value);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

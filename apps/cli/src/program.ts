import { Command, Option } from "commander";
import {
  collect,
  countingNumber,
  withAppOptions,
  withCheckOptions,
  withFlavorOptions,
  withPluginOption,
  withProjectOptions,
  withSiteOptions,
  withStorageOptions,
  withTemplateOptions,
} from "./options.js";
import { VERSION } from "./version.js";

/** Each command's code is loaded only when it runs. */
export function program(): Command {
  const decant = new Command("decant")
    .description("Liquid, exactly as Ruby renders it.")
    .version(VERSION)
    .exitOverride();

  withTemplateOptions(decant.command("render"))
    .description("render a template")
    .argument("<file>", "the template, or - for stdin")
    .option("--data <[name=]file>", "variables from JSON, YAML, TOML or CSV, or - for stdin (repeatable)", collect)
    .option("--set <key=value>", "one variable, such as user.name=Ada (repeatable)", collect)
    .option("--root <dir>", "where partials are (repeatable; default: the template's folder)", collect)
    .option("--out <file>", "write the output here, whole or not at all")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark of CSV data, where the file leaves it open").choices([
        "point",
        "comma",
      ]),
    )
    .option("--header-line <number>", "the line of CSV data that names the columns (default: found)", countingNumber)
    .option("--locale <tag>", "a language tag such as de-DE")
    .option("--translations <path>", "a PO, MO, JSON or YAML catalog, or a folder of them (repeatable)", collect)
    .option("--time-zone <name>", "an IANA zone such as Europe/Paris (default: the system's)")
    .option("--untrusted", "apply the tight limits for templates from strangers")
    .action(async (file, flags) => (await import("./commands/render.js")).render(file, flags));

  withPluginOption(withSiteOptions(decant.command("build")))
    .description("build a Jekyll site")
    .argument("[src]", "the site's folder", ".")
    .option("--config <files>", "configuration files with commas between, in place of _config.yml")
    .option("--out <dir>", "where to write it, which is emptied (default: _site in the site's folder)")
    .action(async (source, flags) => (await import("./commands/build.js")).build(source, flags));

  const serve = decant
    .command("serve")
    .description(
      "serve a Jekyll site, a Shopify theme, a platformOS app or a folder of Liquid pages, and reload the browser on each change",
    )
    .argument("[dir]", "the project's folder", ".")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port, or 0 for any free one", "4000")
    .action(async (folder, flags) => (await import("./commands/serve.js")).serve(folder, flags));
  withProjectOptions(serve);

  withProjectOptions(decant.command("page"))
    .description("print one page of a project, as serve would give it")
    .argument("<dir>", "the project's folder")
    .argument("<url>", "such as /about/")
    .action(async (folder, url, flags) => (await import("./commands/page.js")).page(folder, url, flags));

  const check = decant.command("check").description("find faults in the templates and data of a project");
  const run = withCheckOptions(check.command("run", { isDefault: true }))
    .description("check a project, or some of its files and folders (the default)")
    .argument("[path...]", "what to check (default: the current folder)")
    .option("-a, --auto-fix", "make the fixes that are safe, and report the rest")
    .addOption(
      new Option("-f, --format <name>", "how to print offenses").choices(["text", "json", "sarif"]).default("text"),
    )
    .option("-s, --silent", "print offenses and nothing else")
    .addOption(
      new Option("--fail-level <severity>", "the least severity that makes the exit code 1")
        .choices(["error", "warning", "info"])
        .default("info"),
    )
    .option("--check-config <file>", "the checks' configuration (default: .decant-check.yml or .platformos-check.yml)")
    .action(async (paths, flags) => (await import("./commands/check.js")).check(paths, flags));
  // Nobody has to type `run`, so its flags belong in the help of `check` too.
  check.addHelpText("after", () => `\n${run.helpInformation().trimEnd()}`);
  withCheckOptions(check.command("init"))
    .description("write .decant-check.yml, with every setting as a comment")
    .argument("[dir]", "the project's folder", ".")
    .action(async (folder, flags) => (await import("./commands/check-init.js")).checkInit(folder, flags));
  // Scripts that were written for platformOS Check call it.
  check
    .command("update-docs", { hidden: true })
    .action(() => console.error("There is nothing to download: the checks read the engine's own tags and filters."));

  withCheckOptions(decant.command("lsp"))
    .description("run the language server for an editor, on stdin and stdout")
    .option("--check-config <file>", "the checks' configuration (default: .decant-check.yml or .platformos-check.yml)")
    // Editors add these by themselves, and the protocol's library reads the second.
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async (flags) => (await import("./commands/lsp.js")).lsp(flags));

  withPluginOption(withAppOptions(decant.command("test")))
    .description("run the Liquid tests of a platformOS app, each on fresh data")
    .argument("[dir]", "the folder that holds app or modules", ".")
    .argument("[name]", "a test's name, or a part of the names of several")
    .option("--json", "print JSON")
    .option("--junit <file>", "also write the results here as JUnit XML")
    .option("--verbose", "show what the tests log and print")
    .action(async (folder, name, flags) => (await import("./commands/test.js")).test(folder, name, flags));

  withPluginOption(withStorageOptions(decant.command("worker")))
    .description("run the background jobs of a platformOS app")
    .argument("[dir]", "the folder that holds app or modules", ".")
    .option("--concurrency <number>", "how many jobs run at once", countingNumber, 4)
    .action(async (folder, flags) => (await import("./commands/worker.js")).worker(folder, flags));

  withTemplateOptions(decant.command("analyze"))
    .description("list the variables, filters, tags and partials that a template uses")
    .argument("<file>", "the template, or - for stdin")
    .option("--root <dir>", "where partials are (repeatable; default: the template's folder)", collect)
    .option("--json", "print JSON")
    .action(async (file, flags) => (await import("./commands/analyze.js")).analyze(file, flags));

  withTemplateOptions(decant.command("compile"))
    .description("compile a folder of templates to ES modules that need neither the parser nor eval")
    .argument("<dir>", "the folder of .liquid files")
    .requiredOption("--out <dir>", "where to write the modules")
    .action(async (folder, flags) => (await import("./commands/compile.js")).compile(folder, flags));

  withTemplateOptions(decant.command("extract"))
    .description("write the messages of a folder of templates as a POT file")
    .argument("<dir>", "the folder of .liquid files")
    .option("--out <file>", "write the POT file here, whole or not at all")
    .action(async (folder, flags) => (await import("./commands/extract.js")).extract(folder, flags));

  withFlavorOptions(decant.command("conformance"))
    .description("run conformance suites on the evaluator and the compiler, sync and async")
    .argument("[flavor|file...]", "a flavor, to run its own suites, or suite files (default: the chosen flavor)")
    .option("--json", "print JSON")
    .action(async (targets, flags) => (await import("./commands/conformance.js")).conformance(targets, flags));

  decant
    .command("new")
    .description("start a project")
    .command("plugin")
    .description("write a plugin package with a filter, a tag, tests and a conformance suite")
    .argument("<name>", "the name of the npm package, which without its scope is also the folder's")
    .action(async (name) => (await import("./commands/new-plugin.js")).newPlugin(name));

  return decant;
}

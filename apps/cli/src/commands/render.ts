import { compiler } from "@decant/compiler";
import { untrusted } from "@decant/core";
import { type DataFlags, readVariables } from "../data/variables.js";
import { STDIN, writeOutput } from "../files.js";
import { UsageError, warn } from "../report.js";
import { openTemplate, type TemplateFlags } from "../setup.js";

interface Flags extends TemplateFlags, DataFlags {
  readonly out?: string;
  readonly locale?: string;
  readonly timeZone?: string;
  readonly translations?: readonly string[];
  readonly untrusted?: true;
}

export async function render(file: string, flags: Flags): Promise<void> {
  const readers = [file, ...(flags.data ?? [])].filter((input) => input === STDIN || input.endsWith(`=${STDIN}`));
  if (readers.length > 1) throw new UsageError("Only one of the template and the data can come from stdin");

  const options = { locale: flags.locale, timeZone: flags.timeZone, limits: flags.untrusted && untrusted };
  const template = await openTemplate(file, flags, async (builder) => {
    const base = builder.use(compiler({ after: 0 })).options(options);
    return flags.translations ? (await import("../translations.js")).withCatalogs(base, flags.translations) : base;
  });
  const variables = await readVariables(flags);
  if (flags.translations && variables.has("translations"))
    warn({ message: "The variable 'translations' hides the catalogs of --translations" });
  writeOutput(flags.out, await template.render(variables, { onWarning: warn }));
}

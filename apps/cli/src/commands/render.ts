import { compiler } from "@decant/compiler";
import { untrusted } from "@decant/core";
import { type DataFlags, readVariables } from "../data/variables.js";
import { STDIN, writeWhole } from "../files.js";
import { UsageError, warn } from "../report.js";
import { openTemplate, type TemplateFlags } from "../setup.js";

interface Flags extends TemplateFlags, DataFlags {
  readonly out?: string;
  readonly locale?: string;
  readonly timeZone?: string;
  readonly untrusted?: true;
}

export async function render(file: string, flags: Flags): Promise<void> {
  const readers = [file, ...(flags.data ?? [])].filter((input) => input === STDIN || input.endsWith(`=${STDIN}`));
  if (readers.length > 1) throw new UsageError("Only one of the template and the data can come from stdin");

  const options = { locale: flags.locale, timeZone: flags.timeZone, limits: flags.untrusted && untrusted };
  const template = await openTemplate(file, flags, (builder) => builder.use(compiler({ after: 0 })).options(options));
  const output = await template.render(await readVariables(flags), { onWarning: warn });
  if (flags.out === undefined || flags.out === STDIN) process.stdout.write(output);
  else writeWhole(flags.out, output);
}

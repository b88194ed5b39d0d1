import { join, sep } from "node:path";
import { type ExtractedMessage, extractMessages } from "@decant/translate";
import { toPot } from "@decant/translate/node";
import { readText, templateFiles, writeOutput } from "../files.js";
import { loadFlavor } from "../flavor/flavor.js";
import { warn } from "../report.js";
import { optionsOf, type TemplateFlags } from "../setup.js";
import { withTranslate } from "../translations.js";

/** Nothing is written unless every template parses, since a missing message would drop its translations. */
export async function extract(folder: string, flags: TemplateFlags & { readonly out?: string }): Promise<void> {
  const { builder } = await loadFlavor(flags, "extended");
  const env = withTranslate(builder).options(optionsOf(flags)).build();
  const messages: ExtractedMessage[][] = [];
  for (const name of templateFiles(folder)) {
    const file = join(folder, name);
    const template = env.parse(await readText(file, flags), file.replaceAll(sep, "/"));
    template.warnings.forEach(warn);
    messages.push(extractMessages(template, env));
  }
  writeOutput(flags.out, toPot(messages.flat()));
}

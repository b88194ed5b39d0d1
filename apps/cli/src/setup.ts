import { dirname } from "node:path";
import type { EnvironmentBuilder, Loader, MaybePromise, OptionChanges, Options, Template } from "@decant/core";
import { after } from "@decant/core/values";
import { fileLoader } from "@decant/liquid/node";
import { decodeOptions, displayName, type ReadFlags, readText, requireFolder, STDIN } from "./files.js";
import { type Flavor, type FlavorFlags, loadFlavor } from "./flavor/flavor.js";
import { noteInput } from "./inputs.js";
import { warn } from "./report.js";

export interface TemplateFlags extends FlavorFlags, ReadFlags {
  readonly errorMode?: Options["errorMode"];
  readonly inlineErrors?: true;
  readonly strictVariables?: true;
  readonly strictFilters?: true;
  readonly autoEscape?: true;
  readonly root?: readonly string[];
}

export function optionsOf({
  errorMode,
  inlineErrors,
  strictVariables,
  strictFilters,
  autoEscape,
}: TemplateFlags): OptionChanges {
  return { errorMode, renderErrors: inlineErrors && "inline", strictVariables, strictFilters, autoEscape };
}

/** The flavor with the options of the flags, and with partials from the folders. */
export function templateBuilder(
  { builder }: Flavor,
  roots: readonly string[],
  flags: TemplateFlags,
): EnvironmentBuilder {
  const files = fileLoader(roots.map(requireFolder), { ...decodeOptions(flags), reload: false, showRoots: true });
  const loader: Loader = {
    load: (...request) =>
      after(files.load(...request), (source) => {
        if (source?.name !== undefined) noteInput(source.name);
        return source;
      }),
  };
  return builder.options(optionsOf(flags)).loader(loader);
}

/** Parses the template that a command was given. */
export async function openTemplate(
  file: string,
  flags: TemplateFlags,
  adjust: (builder: EnvironmentBuilder) => MaybePromise<EnvironmentBuilder> = (builder) => builder,
): Promise<Template> {
  const source = await readText(file, flags);
  const builder = templateBuilder(await loadFlavor(flags), flags.root ?? [file === STDIN ? "." : dirname(file)], flags);
  const template = (await adjust(builder)).build().parse(source, displayName(file));
  template.warnings.forEach(warn);
  return template;
}

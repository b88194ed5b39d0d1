import { dirname } from "node:path";
import {
  type EnvironmentBuilder,
  environment,
  type OptionChanges,
  type Options,
  type Plugin,
  type Template,
} from "@decant/core";
import { fileLoader } from "@decant/liquid/node";
import { decodeOptions, displayName, type ReadFlags, readText, requireFolder, STDIN } from "./files.js";
import { UsageError, warn } from "./report.js";

export interface FlavorFlags {
  readonly flavor?: string;
}

export interface TemplateFlags extends FlavorFlags, ReadFlags {
  readonly errorMode?: Options["errorMode"];
  readonly inlineErrors?: true;
  readonly strictVariables?: true;
  readonly strictFilters?: true;
  readonly autoEscape?: true;
  readonly root?: readonly string[];
}

/** The package of each flavor. It exports a function of the flavor's name. */
export const FLAVORS: ReadonlyMap<string, string> = new Map([["standard", "@decant/liquid"]]);

export async function flavorBuilder({ flavor = "standard" }: FlavorFlags): Promise<EnvironmentBuilder> {
  const specifier = FLAVORS.get(flavor);
  if (!specifier)
    throw new UsageError(`Unknown flavor '${flavor}'. The flavors are: ${[...FLAVORS.keys()].join(", ")}.`);
  const module = (await import(specifier)) as Record<string, () => Plugin>;
  return environment().use((module[flavor] as () => Plugin)());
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
export async function templateBuilder(roots: readonly string[], flags: TemplateFlags): Promise<EnvironmentBuilder> {
  const loader = fileLoader(roots.map(requireFolder), { ...decodeOptions(flags), reload: false, showRoots: true });
  return (await flavorBuilder(flags)).options(optionsOf(flags)).loader(loader);
}

/** Parses the template that a command was given. */
export async function openTemplate(
  file: string,
  flags: TemplateFlags,
  adjust: (builder: EnvironmentBuilder) => EnvironmentBuilder = (builder) => builder,
): Promise<Template> {
  const source = await readText(file, flags);
  const builder = await templateBuilder(flags.root ?? [file === STDIN ? "." : dirname(file)], flags);
  const template = adjust(builder).build().parse(source, displayName(file));
  template.warnings.forEach(warn);
  return template;
}

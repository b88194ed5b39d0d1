import { existsSync } from "node:fs";
import { join } from "node:path";
import { findRoot, type OpenProject, openProject } from "@decant/check/node";
import { type EnvironmentBuilder, environment } from "@decant/core";
import { CONFIG_FILES, type FlavorFlags, loadChoices } from "../flavor/flavor.js";

export interface OpenFlags extends FlavorFlags {
  /** `false` reads none. */
  readonly checkConfig?: string | false;
  readonly encoding?: string;
}

/** The project that a file or a folder is in, with the plugins of the flags and of `decant.config.js`. */
export async function openLinter(path: string, flags: OpenFlags): Promise<OpenProject> {
  const folder = findRoot(path);
  const own = CONFIG_FILES.map((name) => join(folder, name)).find((file) => existsSync(file));
  const { flavor, plugins, config } = await loadChoices(own ? { config: own, ...flags } : flags);
  // A flavor of the user's own has its tags and filters, and the layout of whatever the folder looks like.
  const customize = (detected: EnvironmentBuilder): EnvironmentBuilder =>
    (typeof flavor === "object" ? environment().use(flavor.plugin) : detected)
      .use(...plugins.map(({ plugin }) => plugin))
      .options(config?.options ?? {})
      .without(config?.without ?? {});
  return openProject(folder, {
    flavor: typeof flavor === "string" ? flavor : undefined,
    environment: customize,
    configFile: flags.checkConfig,
    encoding: flags.encoding,
  });
}

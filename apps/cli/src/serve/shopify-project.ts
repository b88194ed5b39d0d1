import { openTheme } from "@decant/shopify/theme";
import { namedPlugins } from "../flavor/flavor.js";
import type { Project, ProjectFlags, Surroundings } from "./project.js";

/** A server opens the theme again on each change, with the same flags. Visitors keep their carts. */
const sessionsByFlags = new WeakMap<ProjectFlags, Map<string, unknown>>();

export async function open(folder: string, flags: ProjectFlags, { onError }: Surroundings): Promise<Project> {
  const sessions = sessionsByFlags.get(flags) ?? new Map<string, unknown>();
  sessionsByFlags.set(flags, sessions);
  const plugins = (await namedPlugins(flags.plugin)).map(({ plugin }) => plugin);
  const { handle } = openTheme(folder, { store: flags.store, plugins, sessions, onError });
  return { kind: "Shopify theme", base: "", handler: handle };
}

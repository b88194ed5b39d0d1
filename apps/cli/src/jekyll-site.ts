import type { SiteOptions } from "@decant/jekyll/site";
import { loadFlavor } from "./flavor/flavor.js";
import { warn } from "./report.js";

export interface SiteFlags {
  /** Jekyll's configuration files, with commas between. `false` is `--no-config`, which is not about those. */
  readonly config?: string | false;
  readonly drafts?: true;
  readonly future?: true;
  readonly unpublished?: true;
  readonly baseurl?: string;
  readonly theme?: string;
  readonly plugin?: readonly string[];
}

/** The options of a Jekyll build that the flags give. */
export async function siteOptions(source: string, flags: SiteFlags): Promise<SiteOptions> {
  const { drafts, future, unpublished, baseurl, theme, plugin } = flags;
  const settings = Object.entries({ show_drafts: drafts, future, unpublished, baseurl });
  const flavor = plugin && (await loadFlavor({ flavor: "jekyll", plugin, config: false }));
  return {
    source,
    theme,
    configFiles: flags.config === false ? undefined : flags.config?.split(",").map((file) => file.trim()),
    config: Object.fromEntries(settings.filter(([, value]) => value !== undefined)),
    plugins: flavor?.plugins.slice(1).map((loaded) => loaded.plugin),
    onWarning: warn,
  };
}

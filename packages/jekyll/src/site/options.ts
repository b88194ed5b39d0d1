import type { LiquidError, Plugin } from "@decant/core";
import type { Settings } from "../values/settings.js";

export interface SiteOptions {
  /** The site's folder. */
  readonly source: string;
  /** By default, the configuration's `destination`, or `_site` in the source. */
  readonly destination?: string | undefined;
  /** Read in place of `_config.yml`. Later files win. */
  readonly configFiles?: readonly string[] | undefined;
  /** Settings that win over the files, such as `baseurl`, `future` and `show_drafts`. */
  readonly config?: Settings | undefined;
  /** A theme's folder, in place of the gem that the configuration names. */
  readonly theme?: string | undefined;
  /** `jekyll.environment`. By default it is `$JEKYLL_ENV`, or `development`. */
  readonly environment?: string | undefined;
  /** Tags and filters of your own, which can stand in for Ruby plugins. */
  readonly plugins?: readonly Plugin[] | undefined;
  readonly onWarning?: ((warning: LiquidError) => void) | undefined;
  readonly onProgress?: ((step: "rendering" | "writing", done: number, total: number) => void) | undefined;
}

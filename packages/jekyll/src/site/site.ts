import { join, resolve } from "node:path";
import { LiquidError } from "@decant/core";
import { type Converters, createConverters } from "../converters.js";
import { type Settings, sectionIn } from "../values/settings.js";
import type { Collection } from "./collection.js";
import { readConfig, withThemeConfig } from "./config.js";
import { Defaults } from "./defaults.js";
import type { Document } from "./document.js";
import { Files, realPath } from "./files.js";
import type { Sheet } from "./front-matter.js";
import type { SiteOptions } from "./options.js";
import type { Page } from "./page.js";
import { Renderer } from "./renderer.js";
import type { StaticFile } from "./static-file.js";
import { sassLoadPaths } from "./stylesheets.js";
import { findTheme, type Theme } from "./theme.js";

/** One build's configuration, and all that it has read. */
export class Site {
  readonly source: string;
  readonly destination: string;
  readonly config: Settings;
  readonly theme: Theme | undefined;
  readonly files: Files;
  readonly defaults: Defaults;
  readonly converters: Converters;
  readonly renderer: Renderer;
  readonly environment: string;
  readonly time: Date;
  readonly layouts = new Map<string, Sheet>();
  readonly collections = new Map<string, Collection>();
  readonly pages: Page[] = [];
  readonly staticFiles: StaticFile[] = [];
  data: Settings = {};
  #realDestination: string | undefined;

  constructor(readonly options: SiteOptions) {
    const own = readConfig(options, (warning) => this.warn(warning));
    this.source = own.source as string;
    this.destination = own.destination as string;
    this.theme = findTheme(options.theme ? resolve(options.theme) : own.theme, this.source);
    this.config = this.theme ? withThemeConfig(own, this.theme.root) : own;
    this.environment = options.environment ?? process.env.JEKYLL_ENV ?? "development";
    this.files = new Files(this);
    this.defaults = new Defaults(this);
    const sass = { ...sectionIn(this.config, "sass"), load_paths: sassLoadPaths(this) };
    this.converters = createConverters({ ...this.config, sass });
    this.renderer = new Renderer(this);
    this.time = this.config.time ? this.renderer.parseTime(this.config.time, "the configuration") : new Date();
  }

  get posts(): Collection {
    return this.collections.get("posts") as Collection;
  }

  get documents(): Document[] {
    return [...this.collections.values()].flatMap(({ documents }) => documents);
  }

  isOutput(folder: string): boolean {
    this.#realDestination ??= realPath(this.destination);
    return folder === this.#realDestination;
  }

  /** A setting as text, with nil as the empty string. */
  setting(name: string): string {
    return String(this.config[name] ?? "");
  }

  /** The folder that a setting such as `layouts_dir` names. It cannot lie outside the source. */
  folder(setting: string): string {
    return join(this.source, join("/", this.setting(setting))).replace(/[/\\]$/, "");
  }

  warn(warning: LiquidError | string): void {
    this.options.onWarning?.(typeof warning === "string" ? new LiquidError("site", warning) : warning);
  }
}

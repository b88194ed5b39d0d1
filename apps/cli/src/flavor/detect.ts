import { existsSync } from "node:fs";
import { join } from "node:path";
import { isPlatformosApp } from "../platformos/marks.js";

const JEKYLL_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_posts", "_layouts"];
const SHOPIFY_MARKS = ["layout/theme.liquid", "config/settings_schema.json"];

/** The flavor of a project, by the files in its folder. Plain Liquid has none. */
export function detectFlavor(folder: string): "jekyll" | "shopify" | "platformos" | undefined {
  const hasAny = (names: readonly string[]): boolean => names.some((name) => existsSync(join(folder, name)));
  if (hasAny(JEKYLL_MARKS)) return "jekyll";
  if (hasAny(SHOPIFY_MARKS)) return "shopify";
  return isPlatformosApp(folder) ? "platformos" : undefined;
}

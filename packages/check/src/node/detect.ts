import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isWithin } from "@decant/core/internal/node";
import { configFileIn } from "./config-file.js";
import { namesInFolder } from "./folders.js";

type Platform = "jekyll" | "shopify" | "platformos";

const JEKYLL_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_posts", "_layouts"];
const SHOPIFY_MARKS = ["layout/theme.liquid", "config/settings_schema.json"];
const APP_MARKS = [
  "views/pages",
  "views/partials",
  "lib/test",
  "lib/tests",
  "graphql",
  "schema",
  "config.yml",
  "pos-modules.json",
];

/** The platforms whose files the folder has, the likeliest first. Plain Liquid has none. */
export function detectFlavors(folder: string): Platform[] {
  const marks: Record<Platform, readonly string[]> = {
    jekyll: JEKYLL_MARKS,
    shopify: SHOPIFY_MARKS,
    platformos: platformosMarks(folder),
  };
  const platforms = Object.keys(marks) as Platform[];
  return platforms.filter((platform) => marks[platform].some((mark) => existsSync(join(folder, mark))));
}

function platformosMarks(folder: string): string[] {
  return [
    ...["app", "marketplace_builder"].flatMap((root) => APP_MARKS.map((mark) => `${root}/${mark}`)),
    ...namesInFolder(join(folder, "modules")).flatMap((name) =>
      ["public", "private"].flatMap((access) =>
        ["views", "lib", "graphql"].map((mark) => `modules/${name}/${access}/${mark}`),
      ),
    ),
  ];
}

/**
 * The folder of the project that a file or a folder is in: the nearest one with a configuration or
 * with a platform's files. The search stays inside the repository. Without such a folder, a folder is
 * its own project, and a file belongs to the current folder if that holds it.
 */
export function findRoot(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const start = isFolder ? resolve(path) : dirname(resolve(path));
  for (let folder = start; ; folder = dirname(folder)) {
    if (isRoot(folder)) return folder;
    if (existsSync(join(folder, ".git")) || [folder, homedir()].includes(dirname(folder))) break;
  }
  const here = process.cwd();
  const isNear = dirname(here) !== here && here !== homedir() && isWithin(here, start);
  return !isFolder && isNear ? here : start;
}

function isRoot(folder: string): boolean {
  if (configFileIn(folder)) return true;
  // The `app` folder of platformOS may have `modules`, and a folder of a Jekyll site `_posts`, as a root does.
  const outer = dirname(folder);
  if (folder === join(outer, "app") && detectFlavors(outer).includes("platformos")) return false;
  const isOnlyPosts = JEKYLL_MARKS.every((mark) => existsSync(join(folder, mark)) === (mark === "_posts"));
  if (isOnlyPosts && existsSync(join(outer, "_config.yml"))) return false;
  return detectFlavors(folder).length > 0;
}

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../files.js";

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

export function isPlatformosApp(folder: string): boolean {
  const modules = join(folder, "modules");
  const paths = [
    ...["app", "marketplace_builder"].flatMap((root) => APP_MARKS.map((mark) => join(folder, root, mark))),
    ...(existsSync(modules) && isFolder(modules) ? readdirSync(modules) : []).flatMap((name) =>
      ["public", "private"].flatMap((access) =>
        ["views", "lib", "graphql"].map((mark) => join(modules, name, access, mark)),
      ),
    ),
  ];
  return paths.some((path) => existsSync(path));
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { compiler } from "@decant/compiler";
import { escapeForPattern } from "@decant/core/internal";
import { type Assets, pages, type Route } from "@decant/pages";
import { folderAssets } from "@decant/pages/node";
import { readVariables } from "../data/variables.js";
import { liquidFiles } from "../files.js";
import { CONFIG_FILES, loadFlavor } from "../flavor/flavor.js";
import { templateBuilder } from "../setup.js";
import { folderRedirect, type Project, type ProjectFlags, type Surroundings } from "./project.js";

/** Partials, data and tools are no pages and no static files. */
const PRIVATE = /(?:^|\/)(?:_|node_modules\/)|^\/?decant\.config\./i;

/** A folder in which `about.liquid` is the page `/about`, and `style.css.liquid` the file `/style.css`. */
export async function open(folder: string, flags: ProjectFlags, { onError }: Surroundings): Promise<Project> {
  const config =
    flags.config ?? CONFIG_FILES.map((name) => join(folder, name)).find((path) => existsSync(path)) ?? false;
  const flavor = await loadFlavor({ ...flags, config });
  const env = templateBuilder(flavor, [folder], flags)
    .use(compiler())
    .options({ globals: await readVariables(flags) })
    .build();
  const names = liquidFiles(folder).filter((name) => !PRIVATE.test(name));
  const statuses = names.flatMap((name) =>
    /^[45]\d\d\.liquid$/i.test(name) ? [[Number.parseInt(name, 10), { template: name }] as const] : [],
  );
  const files = folderAssets(folder);
  const assets: Assets = (path) => (PRIVATE.test(path) ? undefined : files(path));
  const routes = names.flatMap(routesOf);
  return {
    kind: "Liquid pages",
    base: "",
    handler: pages(env, { routes, assets, errors: Object.fromEntries(statuses), stream: false, onError }),
  };
}

function routesOf(template: string): Route[] {
  const path = `/${template.replace(/(?:\.html)?\.liquid$/i, "")}`;
  const exactly = (...paths: string[]): RegExp => new RegExp(`^(?:${paths.map(escapeForPattern).join("|")})$`);
  if (!path.endsWith("/index")) return [{ path: exactly(path, `${path}.html`), template }];
  const parent = path.slice(0, -"/index".length);
  return [
    { path: exactly(`${parent}/`, path, `${path}.html`), template },
    { path: exactly(parent), template, load: ({ url }) => folderRedirect(url) },
  ];
}

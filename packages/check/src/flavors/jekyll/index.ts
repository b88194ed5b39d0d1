import { environment } from "@decant/core";
import { jekyll } from "@decant/jekyll";
import { readJson } from "../../data/json.js";
import type { DataDocument } from "../../data/tree.js";
import { readYaml } from "../../data/yaml.js";
import type { Conventions, Flavor } from "../../flavor.js";
import type { Files } from "../../project/files.js";
import type { FileType, SourceFile } from "../../project/source-file.js";
import { namesIn } from "../../resources/references.js";
import { joined } from "../paths.js";
import { brokenLink } from "./broken-link.js";
import { frontMatterFaults, frontMatterOf, preamble } from "./front-matter.js";
import { globalsOf } from "./objects.js";
import { References } from "./references.js";
import { Site } from "./site.js";

/** The files that may be templates. Looking for front matter in all others would mean reading every image. */
const TEXT_FILE =
  /\.(?:atom|coffee|css|html?|ics|js|json|liquid|markdown|md|mkdn?|mkdown|rss|s[ac]ss|svg|textile|txt|webmanifest|xhtml|xml|xslt?)$/i;

export const jekyllFlavor: Flavor = {
  name: "jekyll",
  checks: [brokenLink],
  preset: {
    // Jekyll builds the page without its layout, and warns.
    MissingLayout: { severity: "warning" },
    // These are rules of good practice on the other platforms. Jekyll's own themes do not follow them.
    ImgWidthAndHeight: { enabled: false },
    ParserBlockingScript: { enabled: false },
    VariableName: { enabled: false },
  },
  open,
};

function open(files: Files): Conventions {
  const site = new Site(files);
  const references = new References(site);
  const shapes = globalsOf(site);
  const names = new Set(shapes.keys());
  const namesInIncludes = new Set([...names, "include"]);
  const isInclude = (path: string): boolean => site.roleOf(path) === "include";
  // An include's front matter is printed like the rest of it.
  const data = (file: SourceFile): DataDocument | undefined =>
    isInclude(file.path) ? undefined : file.derive(readData);

  return {
    environment: environment().use(jekyll()).options({ preamble }),
    typeOf: (path, text) => typeOf(site, path, text),
    partialName: (path) => (isInclude(path) ? path.slice(site.includes.length + 1) : undefined),
    partialPaths(name) {
      const path = joined(site.includes, name);
      return site.hasOutsideTheme && !site.paths.has(path) ? undefined : [path];
    },
    isEntryPoint: () => site.isTheme || site.hasOutsideTheme,
    globals: ({ path }) => (isInclude(path) ? namesInIncludes : names),
    sharesVariables: true,
    hasForeignPlugins: site.hasForeignPlugins,
    namesFor: (tag) => (tag === "post_url" ? references.postNames : namesIn(site.paths, site.includes)),
    data,
    dataFaults(file) {
      const root = file.type === "liquid" ? data(file)?.root : undefined;
      return root ? frontMatterFaults(file, root, site.roleOf(file.path) === "post") : [];
    },
    references: (file) => references.of(file, data(file)?.root),
    values: { globals: () => shapes },
  };
}

function typeOf(site: Site, path: string, text: string | undefined): FileType | undefined {
  const role = site.roleOf(path);
  if (role === undefined) return undefined;
  if (role === "config" || role === "data")
    return /\.ya?ml$/.test(path) ? "yaml" : path.endsWith(".json") ? "json" : undefined;
  if (role === "include" || role === "layout")
    return TEXT_FILE.test(path) || /\/[^./]+$/.test(path) ? "liquid" : undefined;
  if (!TEXT_FILE.test(path) || site.isVerbatim(path)) return undefined;
  if (site.isLoose && /\.(?:html|liquid|md)$/.test(path)) return "liquid";
  return role === "post" || text === undefined || frontMatterOf(text) ? "liquid" : undefined;
}

function readData({ type, text }: SourceFile): DataDocument | undefined {
  if (type === "yaml") return readYaml(text);
  if (type === "json") {
    // Jekyll reads JSON as YAML, which takes more.
    const document = readJson(text, "strict");
    return document.fault && !readYaml(text).fault ? readYaml(text) : document;
  }
  const span = frontMatterOf(text)?.yaml;
  return span && readYaml(text, span);
}

import type { Expression, Tag } from "@decant/core";
import { type Data, itemsOf, valueAt } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";
import { namesIn, type QuotedText, quotedText, type Reference } from "../../resources/references.js";
import { folderOf, joined } from "../paths.js";
import type { Site } from "./site.js";

/** How sites say that a page has no layout. */
const NO_LAYOUT = new Set(["", "none", "nil", "null", "false"]);

/** GitHub Pages gives a theme with these to a site that has no layouts. */
const GIVEN_LAYOUTS = new Set(["default", "home", "page", "post"]);

const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, "");

export class References {
  readonly #site: Site;
  readonly #layouts: ReadonlyMap<string, string>;
  /** By each name that `post_url` takes. */
  readonly #posts = new Map<string, string>();

  constructor(site: Site) {
    this.#site = site;
    this.#layouts = new Map(
      namesIn(site.paths, site.layouts).map((name) => [withoutExtension(name), `${site.layouts}/${name}`]),
    );
    for (const path of site.paths) {
      if (path.includes("_posts/") && site.roleOf(path) === "post")
        this.#posts.set(postName(withoutExtension(path)), path);
    }
  }

  get postNames(): string[] {
    return [...this.#posts.keys()];
  }

  of(file: SourceFile, data: Data | undefined): Reference[] {
    if (this.#site.roleOf(file.path) === "config")
      return itemsOf(valueAt(data, "defaults")).flatMap((rule) => this.#layout(valueAt(rule, "values", "layout")));
    if (file.type !== "liquid") return [];
    const tags = file.liquid.nodes("tag").filter((tag) => !tag.isInvalid);
    return [...this.#layout(valueAt(data, "layout")), ...tags.flatMap((tag) => this.#ofTag(tag, file))];
  }

  #layout(value: Data | undefined): Reference[] {
    if (value?.kind !== "scalar" || NO_LAYOUT.has(String(value.value))) return [];
    const name = String(value.value);
    const path = this.#layouts.get(name);

    if (!path && (this.#site.hasOutsideTheme || (this.#layouts.size === 0 && GIVEN_LAYOUTS.has(name)))) return [];
    const { start, end } = value;
    const known = (): Iterable<string> => this.#layouts.keys();
    return [{ kind: "layout", noun: "layout", name, paths: path ? [path] : [], start, end, known }];
  }

  #ofTag(tag: Tag, file: SourceFile): Reference[] {
    if (tag.name === "post_url") return [this.#post(tag, file)];
    if (tag.name === "link") return this.#link(wholeText(tag.markup as Expression[], file));
    if (tag.name !== "include_relative") return [];
    const text = wholeText((tag.markup as { name: Expression[] }).name, file);
    const role = this.#site.roleOf(file.path);
    // In a layout or an include, the name starts at the folder of whichever page is being rendered.
    if (!text || (role !== "page" && role !== "post")) return [];
    const folder = folderOf(file.path);
    const known = (): string[] => (folder ? namesIn(this.#site.paths, folder) : [...this.#site.paths]);
    const { value: name, start, end } = text;
    return [{ kind: "partial", noun: "file", name, paths: [joined(folder, name)], start, end, known }];
  }

  #post({ markup, markupSpan }: Tag, file: SourceFile): Reference {
    const name = markup as string;
    const path = this.#posts.get(postName(name));
    const start = file.text.indexOf(name, markupSpan.start);
    const known = (): string[] => this.postNames;
    return { kind: "link", noun: "post", name, paths: path ? [path] : [], start, end: start + name.length, known };
  }

  #link(text: QuotedText | undefined): Reference[] {
    if (!text) return [];
    const site = this.#site;
    const { value: name, start, end } = text;
    const paths = [site.source, site.collectionsFolder].map((root) => joined(root, name));
    const isBuilt = (path: string): boolean => ["page", "post"].includes(site.roleOf(path) ?? "");
    // A theme brings assets, and plugins make pages such as these.
    const mayBeMade =
      /^\/?(?:feed\.xml|sitemap\.xml|robots\.txt|redirects\.json|feed\/.*)$/.test(name) ||
      (site.hasOutsideTheme && /^\/?assets\//.test(name));
    if (mayBeMade && !paths.some((path) => site.paths.has(path))) return [];
    const known = (): string[] => [...site.paths].filter(isBuilt).map((path) => site.inSource(path) as string);
    const noun = "page, document or static file";
    return [{ kind: "link", noun, name, paths: paths.filter(isBuilt), start, end, known }];
  }
}

/** Jekyll finds a post by its date and slug, whatever its folder. */
function postName(path: string): string {
  return path.replace(/^.*\//, "").replace(/^\d+-\d+-\d+/, (date) => date.replace(/\b\d\b/g, "0$&"));
}

/** A name that has no `{{ }}` in it, without the spaces around it. */
function wholeText(parts: readonly Expression[], file: SourceFile): QuotedText | undefined {
  const text = parts.length === 1 ? quotedText(parts[0]) : undefined;
  if (!text) return undefined;
  const value = text.value.trim();
  const start = file.text.indexOf(value, text.start);
  return { value, start, end: start + value.length };
}

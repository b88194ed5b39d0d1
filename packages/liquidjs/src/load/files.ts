// The loading gate: every file that a template or the program names is found here, inside the folders of its type.
import type { Steps } from "../extend/generators.js";
import type { Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import { RecentCache } from "./cache.js";
import type { LookupType } from "./file-system.js";

export interface Reference {
  readonly file: string;
  readonly type: `${LookupType}`;
  /** The file that names it, if the name is relative. */
  readonly from: string | undefined;
  readonly key: string;
}

export function reference(file: string, type: `${LookupType}`, currentFile: string | undefined): Reference {
  const from = /^\.\.?[/\\]/.test(file) ? currentFile : undefined;
  return { file, type, from, key: from === undefined ? `${type}:${file}` : `${type}\0${from}\0${file}` };
}

export class Files {
  /** A file whose text has not changed keeps its parse, and so can get hot, even without the option `cache`. */
  readonly #parsed = new RecentCache<{ readonly text: string; readonly templates: Template[] }>(1024);

  constructor(readonly liquid: Liquid) {}

  *load(wanted: Reference, isSync: boolean): Steps<Template[]> {
    const { cache, fs } = this.liquid.options;
    const cached: Template[] | undefined = cache && (yield cache.read(wanted.key));
    if (cached) return cached;
    const path = yield* this.#find(wanted, isSync);
    const text: string = isSync ? fs.readFileSync(path) : yield fs.readFile(path);
    const known = this.#parsed.read(path);
    const templates = known?.text === text ? known.templates : this.liquid.parse(text, path);
    if (templates !== known?.templates) this.#parsed.write(path, { text, templates });
    cache?.write(wanted.key, templates);
    return templates;
  }

  forget(): void {
    this.#parsed.clear();
  }

  *#find(wanted: Reference, isSync: boolean): Steps<string> {
    const { fs, [wanted.type]: folders } = this.liquid.options;
    const contains = (isSync ? fs.containsSync : (fs.contains ?? fs.containsSync))?.bind(fs);
    for (const path of this.#candidates(wanted)) {
      let isInside = !contains;
      for (const folder of folders) isInside ||= yield contains?.(folder, path);
      if (isInside && (isSync ? fs.existsSync(path) : yield fs.exists(path))) return path;
    }
    throw Object.assign(new Error(`ENOENT: Failed to lookup "${wanted.file}" in "${folders}"`), { code: "ENOENT" });
  }

  *#candidates({ file, type, from }: Reference): Generator<string> {
    const { fs, extname, relativeReference, [type]: folders } = this.liquid.options;
    if (from !== undefined && relativeReference && fs.dirname) yield fs.resolve(fs.dirname(from), file, extname);
    for (const folder of folders) yield fs.resolve(folder, file, extname);
    const last = fs.fallback?.(file);
    if (last !== undefined) yield last;
  }
}

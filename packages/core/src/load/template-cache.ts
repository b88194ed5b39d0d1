import type { Template } from "../environment/template.js";
import { LiquidError, quote } from "../errors/liquid-error.js";
import type { Run } from "../render/run.js";
import { after, type MaybePromise } from "../values/maybe-promise.js";
import type { Loader, TemplateSource } from "./loader.js";

interface Entry {
  readonly template: Template;
  readonly source: TemplateSource;
  /** The render that last found the entry current. */
  checkedBy: number;
  isRecent: boolean;
}

/** Bounds the cache where a few templates are huge, or where one file goes by many names. */
const MOST_CHARACTERS = 4_000_000;

/** Loaded templates by name. When it is full, one that has not been used lately makes room. */
export class TemplateCache {
  readonly #entries = new Map<string, Entry>();
  #characters = 0;
  #renders = 0;
  #inline: TemplateCache | undefined;

  constructor(
    readonly loader: Loader | undefined,
    readonly capacity: number,
    readonly compile: (source: TemplateSource, name: string | undefined) => Template,
  ) {}

  nextIdentity(): number {
    return this.#renders++;
  }

  get(name: string, run: Run): MaybePromise<Template> {
    const entry = this.#entries.get(name);
    if (!entry) return this.#load(name, run);
    entry.isRecent = true;
    if (entry.checkedBy === run.identity || !entry.source.isCurrent) return entry.template;
    const isCurrent = entry.source.isCurrent();
    if (isCurrent !== true) return this.#revalidate(isCurrent, entry, name, run);
    entry.checkedBy = run.identity;
    return entry.template;
  }

  file(name: string, run: Run): MaybePromise<TemplateSource | undefined> {
    return run.once(this, name, () => {
      run.budget.work(100_000);
      run.budget.deduct(name.length);
      return run.accept(this.loader?.load(name));
    });
  }

  /** Such templates are kept apart, so that they can neither pass for the loader's nor push those out. */
  inline(text: string, name: string | undefined, run: Run): Template {
    this.#inline ??= new TemplateCache(undefined, this.capacity, this.compile);
    const key = `${name}\n${text}`;
    run.budget.work(key.length);
    return this.#inline.#entries.get(key)?.template ?? this.#inline.#compile(key, { text }, name, run);
  }

  #revalidate(answer: MaybePromise<boolean>, entry: Entry, name: string, run: Run): MaybePromise<Template> {
    return after(run.accept(answer), (isCurrent) => {
      if (!isCurrent) return this.#load(name, run);
      entry.checkedBy = run.identity;
      return entry.template;
    });
  }

  #load(name: string, run: Run): MaybePromise<Template> {
    this.#remove(name);
    run.budget.work(100_000);
    return after(run.accept(this.loader?.load(name)), (source) => {
      if (!source) {
        const hint = this.loader ? undefined : "The environment has no loader.";
        throw new LiquidError("template-not-found", `No such template ${quote(name)}`, { hint });
      }
      return this.#compile(name, source, source.name ?? name, run);
    });
  }

  #compile(key: string, source: TemplateSource, name: string | undefined, run: Run): Template {
    run.budget.work(source.text.length * 64);
    const template = this.compile(source, name);
    this.#add(key, { template, source, checkedBy: run.identity, isRecent: false });
    return template;
  }

  #add(name: string, entry: Entry): void {
    const characters = name.length + entry.source.text.length;
    this.#remove(name);
    // An entry that is moved to the end comes up again in this same loop.
    for (const [oldName, old] of this.#entries) {
      if (this.#entries.size < this.capacity && this.#characters + characters <= MOST_CHARACTERS) break;
      if (old.isRecent) {
        old.isRecent = false;
        this.#entries.delete(oldName);
        this.#entries.set(oldName, old);
      } else this.#remove(oldName);
    }
    if (this.capacity < 1) return;
    this.#entries.set(name, entry);
    this.#characters += characters;
  }

  #remove(name: string): void {
    const entry = this.#entries.get(name);
    if (!entry) return;
    this.#entries.delete(name);
    this.#characters -= name.length + entry.source.text.length;
  }
}

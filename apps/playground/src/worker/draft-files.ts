import type { LiquidError, Loader } from "@decant/core";
import type { Draft, FileKey } from "../draft.js";
import { FLAVORS } from "../flavors.js";
import type { Place, Problem } from "../report.js";

export const DATA_NAME = "data.json";

/** A draft as a project of its flavor, and the way back from a path to an editor. */
export class DraftFiles {
  readonly templatePath: string;
  /** Partials that no template can reach. */
  readonly problems: Problem[] = [];
  readonly #draft: Draft;
  readonly #files = new Map<string, { readonly key: FileKey; readonly text: string }>();

  constructor(draft: Draft) {
    const { templatePath, partialPath } = FLAVORS[draft.flavor];
    this.templatePath = templatePath;
    this.#draft = draft;
    this.#files.set(templatePath, { key: "template", text: draft.template });
    for (const [key, { name, text }] of draft.partials.entries()) {
      if (name === "") this.#reject(key, "This partial needs a name.");
      else if (this.#files.has(partialPath(name))) this.#reject(key, `Another file has the name '${name}'.`);
      else this.#files.set(partialPath(name), { key, text });
    }
  }

  get texts(): Record<string, string> {
    return Object.fromEntries(Array.from(this.#files, ([path, { text }]) => [path, text]));
  }

  get loader(): Loader {
    return {
      load: (name) => {
        const path = FLAVORS[this.#draft.flavor].partialPath(name);
        const file = this.#files.get(path);
        return file && { name: path, text: file.text };
      },
    };
  }

  /** Without an end, the place is the word or quoted text that starts there. */
  place(path: string | undefined, start: number, end?: number): Place | undefined {
    const file = path === DATA_NAME ? { key: "data" as const, text: this.#draft.data } : this.#files.get(path ?? "");
    if (!file) return undefined;
    const token = /\{\{.*?\}\}|\{%.*?%\}|[\w.-]+|"[^"\n]*"|'[^'\n]*'|\S/uy;
    token.lastIndex = start;
    return { file: file.key, start, end: end ?? start + (token.exec(file.text)?.[0].length ?? 0) };
  }

  problemOf({ reason, hint, code, templateName, offset }: LiquidError, severity: Problem["severity"]): Problem {
    const message = hint ? `${reason}. ${hint}` : reason;
    return { severity, message, source: code, place: this.place(templateName, offset ?? 0) };
  }

  #reject(file: FileKey, message: string): void {
    this.problems.push({ severity: "error", message, source: "partial-name", place: { file, start: 0, end: 0 } });
  }
}

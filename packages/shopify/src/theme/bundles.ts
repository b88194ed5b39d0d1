// The files that bundle the theme's `stylesheet` and `javascript` tags.
import { type Environment, visit } from "@decant/core";
import type { ThemeFiles } from "./files.js";

export const BUNDLES = "/cdn/shop/t/1/compiled_assets";

const COMPONENTS = /^(?:sections|blocks|snippets)\/.+\.liquid$/;

export class Bundles {
  #styles: string | undefined;

  constructor(
    readonly files: ThemeFiles,
    readonly env: Environment,
  ) {}

  /** Those of all files, since a section can be fetched into any page. */
  get styles(): string {
    this.#styles ??= this.files
      .matching(COMPONENTS)
      .flatMap((path) => this.#bodies(path, "stylesheet"))
      .join("\n");
    return this.#styles;
  }

  /** Each has a scope of its own, and one that fails does not stop the others. */
  scripts(paths: readonly string[]): string {
    const bodies = this.files
      .matching(COMPONENTS)
      .filter((path) => paths.includes(path))
      .flatMap((path) => this.#bodies(path, "javascript"));
    return bodies
      .map((body) => `try {\n(function () {\n${body}\n})();\n} catch (error) {\nconsole.error(error);\n}\n`)
      .join("");
  }

  /** A fault in a file is reported by the pages that render it. */
  #bodies(path: string, tag: string): string[] {
    const text = this.files.load(path)?.text ?? "";
    const bodies: string[] = [];
    if (!text.includes(`end${tag}`)) return bodies;
    visit(this.env.tryParse(text, path).tree, {
      enter(node) {
        if (node.kind === "tag" && node.name === tag && node.body[0]?.kind === "text") bodies.push(node.body[0].value);
      },
    });
    return bodies;
  }
}

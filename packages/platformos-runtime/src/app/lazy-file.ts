import { statSync } from "node:fs";
import { join } from "node:path";
import { LiquidError } from "@decant/core";
import { type FileKind, frontMatter } from "@decant/platformos";
import type { AppFile, Attributes } from "./app.js";
import { readText } from "./disk.js";
import { withPageDefaults } from "./page-defaults.js";
import { readYaml } from "./yaml.js";

/** pos-cli puts the values of a module's manifest in place of `<%= &name =%>` when it deploys. */
function filledIn(text: string, manifest: Attributes | undefined): string {
  return manifest ? text.replace(/<%= *&? *(\w+) *=%>/g, (_tag, key: string) => String(manifest[key] ?? "")) : text;
}

/** What the files of one kind in the app, or in one module, share. */
interface Origin {
  readonly folder: string;
  readonly kind: FileKind;
  readonly manifest: Attributes | undefined;
}

export class LazyFile implements AppFile {
  readonly #origin: Origin;
  #text: string | undefined;
  #attributes: Attributes | undefined;

  constructor(
    readonly name: string,
    readonly path: string,
    readonly module: string | undefined,
    origin: Origin,
  ) {
    this.#origin = origin;
  }

  get text(): string {
    try {
      this.#text ??= filledIn(readText(this.#origin.folder, this.path), this.#origin.manifest);
    } catch (cause) {
      if (cause instanceof LiquidError) throw cause;
      throw new LiquidError("invalid-data", `Cannot read ${this.path}: ${(cause as NodeJS.ErrnoException).code}`, {
        cause,
      });
    }
    return this.#text;
  }

  get attributes(): Attributes {
    if (!this.#attributes) {
      const { text, path } = this;
      const given = readYaml(path.endsWith(".yml") ? text : (frontMatter(text)?.yaml ?? ""), { text, name: path });
      this.#attributes = this.#origin.kind === "page" ? withPageDefaults(given, this.name) : given;
    }
    return this.#attributes;
  }

  get body(): string {
    return this.text.slice(frontMatter(this.text)?.end ?? 0);
  }

  get modified(): Date {
    return statSync(join(this.#origin.folder, this.path), { throwIfNoEntry: false })?.mtime ?? new Date();
  }
}

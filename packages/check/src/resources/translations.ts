import type { FilterCall, Span } from "@decant/core";
import { type Data, type DataEntry, entriesOf } from "../data/tree.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";
import { textsInto } from "./references.js";

/** Where a flavor keeps its translations, and how templates ask for them. */
export interface Translations {
  /** The filters whose input is a key. */
  readonly filters: ReadonlySet<string>;
  readonly paths: readonly string[];
  /** What one of those files holds. Nothing if it cannot be read. */
  catalogs(file: SourceFile): readonly Catalog[] | undefined;
  /** The keys that the file asks for, and that the project has to define. */
  uses(file: SourceFile): readonly KeyUse[];
  /** Whether a locale may have or lack the key whatever the others do, as when the platform has a text for it. */
  isOptional(key: string): boolean;
}

/** One locale's texts in one file. */
export interface Catalog {
  readonly path: string;
  readonly locale: string;
  readonly isDefault: boolean;
  /** Whose keys it adds to: those for `templates`, or those for the `editor` of a theme. */
  readonly audience: "templates" | "editor";
  /** The locales of one owner, such as a module, should have the same keys. */
  readonly owner: string;
  /** Where a fault of the whole catalog is shown. */
  readonly span: Span;
  /** By their dotted keys. Those that hold further keys are here too. */
  readonly entries: ReadonlyMap<string, DataEntry>;
}

export interface KeyUse extends Span {
  readonly key: string;
  readonly audience: Catalog["audience"];
}

export const PLURAL_FORM: RegExp = /\.(?:zero|one|two|few|many|other)$/;

export function flattened(
  data: Data | undefined,
  spell: (key: string) => string = (key) => key,
  entries: Map<string, DataEntry> = new Map(),
): Map<string, DataEntry> {
  for (const entry of entriesOf(data)) {
    const key = spell(entry.key);
    entries.set(key, entry);
    flattened(entry.value, (inner) => `${key}.${inner}`, entries);
  }
  return entries;
}

/** The quoted keys that go straight into one of the filters. */
export function translatedKeys(
  file: SourceFile,
  filters: ReadonlySet<string>,
): { readonly use: KeyUse; readonly filter: FilterCall }[] {
  return textsInto(file, filters).map(({ value: key, start, end, filter }) => ({
    use: { key, audience: "templates", start, end },
    filter,
  }));
}

/** All of a project's catalogs, the default locale's first. Nothing if a file cannot be read, since it may hold any key. */
export function catalogsOf(project: Project): readonly Catalog[] | undefined {
  return project.derive(readCatalogs);
}

function readCatalogs(project: Project): Catalog[] | undefined {
  const { translations } = project.conventions;
  const all: Catalog[] = [];
  for (const path of translations?.paths ?? []) {
    const file = project.file(path);
    const catalogs = file && translations?.catalogs(file);
    if (!catalogs) return undefined;
    all.push(...catalogs);
  }
  return all.sort((left, right) => Number(right.isDefault) - Number(left.isDefault));
}

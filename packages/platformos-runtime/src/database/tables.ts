import { LiquidError } from "@decant/core";
import { type BackendApp, type BackendFile, declaredName } from "./app.js";
import { DataError } from "./data-error.js";

/** The types of a table's properties, by their names. */
export type PropertyTypes = ReadonlyMap<string, string>;

/** The tables that an app's schema files declare. Their records all live in one SQL table, so no change migrates. */
export class Tables {
  static readonly #known = new WeakMap<readonly BackendFile[], Tables>();
  readonly #byName = new Map<string, PropertyTypes>();

  static of(app: BackendApp): Tables {
    const files = app.files("schema");
    const tables = Tables.#known.get(files) ?? new Tables(files);
    Tables.#known.set(files, tables);
    return tables;
  }

  private constructor(files: readonly BackendFile[]) {
    for (const file of files) this.#byName.set(parameterize(declaredName(file)), propertyTypes(file));
  }

  /** The name under which the table's records are stored. */
  nameOf(given: string): string {
    const name = parameterize(given);
    if (this.#byName.has(name)) return name;
    throw new DataError(`Could not find Table with name: ${given}. Declare it in a file under app/schema`);
  }

  typesOf(table: string): PropertyTypes {
    return this.#byName.get(table) ?? new Map();
  }

  /** The type of a property in the tables or, if none is named, in all. Nothing if they disagree. */
  typeOf(property: string, tables: readonly string[]): string | undefined {
    const among = tables.length > 0 ? tables.map((table) => this.typesOf(table)) : [...this.#byName.values()];
    const types = new Set(among.flatMap((types) => types.get(property) ?? []));
    return types.size === 1 ? [...types][0] : undefined;
  }

  propertyNames(): Set<string> {
    return new Set([...this.#byName.values()].flatMap((types) => [...types.keys()]));
  }
}

/** A table called `Blog Post` is `blog_post` in queries. */
function parameterize(name: string): string {
  return name.trim().toLowerCase().replaceAll(" ", "_");
}

function propertyTypes({ path, attributes }: BackendFile): PropertyTypes {
  const listed = attributes.properties ?? attributes.custom_attributes ?? [];
  if (!Array.isArray(listed)) throw new LiquidError("invalid-data", `${path}: "properties" must be a list`);
  return new Map(
    listed.map((property: { name?: unknown; type?: unknown; attribute_type?: unknown } | null, index) => {
      if (typeof property?.name !== "string")
        throw new LiquidError("invalid-data", `${path}: property ${index + 1} has no name`);
      return [property.name, String(property.type ?? property.attribute_type ?? "string")];
    }),
  );
}

import { LiquidError } from "@decant/core";
import { type BackendApp, type BackendFile, declaredName } from "./app.js";
import { DataError } from "./data-error.js";

/** The types of a table's properties, by their names. */
export type PropertyTypes = ReadonlyMap<string, string>;

const TYPES = ["string", "text", "integer", "float", "boolean", "date", "datetime", "array", "geojson", "upload"];
const OLDER_TYPES = ["address", "binary", "decimal", "file", "photo", "time"];

/** A property as a schema file has it. */
interface Declared {
  readonly name: string;
  readonly type?: unknown;
  readonly attribute_type?: unknown;
  readonly options?: { readonly versions?: unknown } | null;
}

/** The tables that an app's schema files declare. Their records all live in one SQL table, so no change migrates. */
export class Tables {
  static readonly #known = new WeakMap<readonly BackendFile[], Tables>();
  readonly #byName = new Map<string, PropertyTypes>();
  readonly #declared = new Map<string, readonly Declared[]>();

  static of(app: BackendApp): Tables {
    const files = app.files("schema");
    const tables = Tables.#known.get(files) ?? new Tables(files);
    Tables.#known.set(files, tables);
    return tables;
  }

  private constructor(files: readonly BackendFile[]) {
    const paths = new Map<string, string>();
    for (const file of files) {
      const table = parameterize(declaredName(file));
      if (paths.has(table))
        throw new LiquidError("invalid-data", `${paths.get(table)} and ${file.path} both declare the table "${table}"`);
      paths.set(table, file.path);
      const declared = declaredProperties(file);
      this.#declared.set(table, declared);
      this.#byName.set(table, new Map(declared.map((one) => [one.name, declaredType(file, one)])));
    }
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

  /** The names of the sizes that an upload declares. */
  versionsOf(table: string, property: string): string[] {
    const versions = this.#declared.get(table)?.find(({ name }) => name === property)?.options?.versions;
    return Array.isArray(versions) ? versions.flatMap((version) => version?.name ?? []) : [];
  }

  propertyNames(): Set<string> {
    return new Set([...this.#byName.values()].flatMap((types) => [...types.keys()]));
  }
}

/** A table called `Blog Post` is `blog_post` in queries. */
function parameterize(name: string): string {
  return name.trim().toLowerCase().replaceAll(" ", "_");
}

function declaredProperties({ path, attributes }: BackendFile): Declared[] {
  const listed = attributes.properties ?? attributes.custom_attributes ?? [];
  if (!Array.isArray(listed)) throw new LiquidError("invalid-data", `${path}: "properties" must be a list`);
  const nameless = listed.findIndex((property) => typeof property?.name !== "string");
  if (nameless >= 0) throw new LiquidError("invalid-data", `${path}: property ${nameless + 1} has no name`);
  return listed;
}

function declaredType({ path }: BackendFile, property: Declared): string {
  const type = String(property.type ?? property.attribute_type ?? "string");
  if (TYPES.includes(type) || OLDER_TYPES.includes(type)) return type;
  throw new LiquidError("invalid-data", `${path}: property "${property.name}" has the unknown type "${type}"`, {
    hint: `The types are ${TYPES.join(", ")}.`,
  });
}

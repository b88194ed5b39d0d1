// The app's own files, which modules search for hooks, event consumers, tests and navigation.
import { type BackendFile, declaredName, INSTANCE } from "../../database/app.js";
import type { Filter } from "../../database/filter.js";
import { identifier, join, sql } from "../../database/sql.js";
import { writeJson } from "../../database/stored-values.js";
import { collection, collectionType, PAGING, type Paging, type Search } from "../collection.js";
import type { Operation, Part, Resolvers } from "../operation.js";
import { equalityOperators, TIME_FILTERS, TIME_SORTS } from "./common.js";

type Fields = Readonly<Record<string, (file: BackendFile) => unknown>>;

interface Found {
  readonly id: number;
  readonly file: BackendFile;
}

const saved = ({ modified }: BackendFile): unknown => modified?.toJSON();

const SHARED: Fields = {
  created_at: saved,
  updated_at: saved,
  physical_file_path: ({ path }) => path.replace(/^(?:app|marketplace_builder)\//, ""),
  metadata: ({ attributes }) => attributes.metadata ?? {},
};

const PARTIAL: Fields = { ...SHARED, path: ({ name }) => name, body: ({ body }) => body };

const layout = ({ attributes }: BackendFile): unknown => attributes.layout ?? attributes.layout_name;

const PAGE: Fields = {
  ...SHARED,
  slug: ({ attributes, name }) => attributes.slug ?? name,
  format: ({ attributes }) => attributes.format ?? "html",
  request_method: ({ attributes }) => String(attributes.method ?? "get").toLowerCase(),
  content: ({ body }) => body,
  content_updated_at: saved,
  layout,
  layout_name: layout,
  redirect_to: ({ attributes }) => attributes.redirect_to,
  searchable: ({ attributes }) => attributes.searchable === true,
};

const TABLE: Fields = { ...SHARED, name: declaredName };

/** The list goes to SQLite as JSON, to be searched as any table is. A file is read only if the search needs that. */
function searchFiles(kind: "partial" | "page" | "schema", fields: Fields) {
  return (_: unknown, args: Search & Paging, operation: Operation) => {
    const files = operation.app.files(kind);
    const named = new Set([args.filter, ...(args.sort ?? [])].flatMap(keysOf));
    const used = Object.entries(fields).filter(([name]) => named.has(name));
    const list = writeJson(files.map((file) => used.map(([, read]) => searchable(read(file)))));
    const columns = used.map(([name], index) => sql`value ->> ${index} AS ${identifier(name)}`);
    const from = sql`(SELECT ${join([sql`CAST(key + 1 AS INTEGER) AS id`, ...columns])} FROM json_each(${list}))`;
    const page = collection<{ id: number }>(operation, { from, order: "ASC" }, args);
    return { ...page, results: async () => (await page.results()).map(({ id }) => ({ id, file: files[id - 1] })) };
  };
}

function searchable(value: unknown): unknown {
  return typeof value === "boolean" ? String(value) : value;
}

function keysOf(filter: Filter | null | undefined): string[] {
  return [...Object.keys(filter ?? {}), ...((filter?.or ?? []) as Filter[]).flatMap(keysOf)];
}

function resolversOf(fields: Fields): Resolvers {
  return Object.fromEntries(Object.entries(fields).map(([name, read]) => [name, ({ file }: Found) => read(file)]));
}

const FIELDS = "id: ID!  physical_file_path: String  metadata: HashObject  created_at: JSONDate  updated_at: JSONDate";
const FILTERS = `id: UniqIdFilter  physical_file_path: StringFilter  metadata: [JsonbFilter!]  ${TIME_FILTERS}`;
const SORTS = `id: StandardSort  physical_file_path: StandardSort  metadata: [JsonbSort!]  ${TIME_SORTS}`;
const OF_PAGES = `(filter: PageFilterInput, sort: [PagesSortInput!], ${PAGING}): PageCollection!`;

export const files: Part = {
  types: `
    type LiquidPartial { ${FIELDS}  path: String!  body: String }
    ${collectionType("LiquidPartialCollection", "LiquidPartial")}
    input LiquidPartialsFilterInput { ${FILTERS}  path: StringFilter  body: StringFilter  or: [LiquidPartialsFilterInput!] }
    input LiquidPartialsSortInput { ${SORTS}  path: StandardSort }

    enum PageFormat { css csv html ics js json pdf rss svg text txt xml }
    enum PageRequestMethod { delete get options patch post put }
    type Page {
      ${FIELDS}  slug: String!  format: PageFormat  request_method: PageRequestMethod  content: String
      layout: String  layout_name: String  redirect_to: String  searchable: Boolean  content_updated_at: JSONDate
    }
    ${collectionType("PageCollection", "Page")}
    input PageFormatFilter { ${equalityOperators("PageFormat")} }
    input PagesRequestMethodFilter { ${equalityOperators("PageRequestMethod")} }
    input BooleanFilter { value: Boolean  not_value: Boolean }
    input PageFilterInput {
      ${FILTERS}  slug: StringFilter  format: PageFormatFilter  request_method: PagesRequestMethodFilter
      content: StringFilter  layout: StringFilter  layout_name: StringFilter  redirect_to: StringFilter
      searchable: BooleanFilter  or: [PageFilterInput!]
    }
    input PagesSortInput { ${SORTS}  slug: StandardSort }

    type Table { ${FIELDS}  name: String!  properties: [Property!]! }
    type Property { name: String!  attribute_type: String! }
    ${collectionType("TableCollection", "Table")}
    input TablesFilterInput { ${FILTERS}  name: StringFilter  or: [TablesFilterInput!] }
    input TablesSortInput { ${SORTS}  name: StandardSort }

    type Instance { id: ID!  name: String! }

    extend type RootQuery {
      admin_liquid_partials(
        filter: LiquidPartialsFilterInput, sort: [LiquidPartialsSortInput!], ${PAGING}
      ): LiquidPartialCollection!
      admin_pages${OF_PAGES}
      pages${OF_PAGES}
      admin_tables(filter: TablesFilterInput, sort: [TablesSortInput!], ${PAGING}): TableCollection!
      instance: Instance
    }
  `,
  resolvers: {
    LiquidPartial: resolversOf(PARTIAL),
    Page: resolversOf(PAGE),
    Table: {
      ...resolversOf(TABLE),
      properties: ({ file }: Found, _: unknown, { tables }: Operation) =>
        [...tables.typesOf(tables.nameOf(declaredName(file)))].map(([name, type]) => ({ name, attribute_type: type })),
    },
    RootQuery: {
      admin_liquid_partials: searchFiles("partial", PARTIAL),
      admin_pages: searchFiles("page", PAGE),
      pages: searchFiles("page", PAGE),
      admin_tables: searchFiles("schema", TABLE),
      instance: () => INSTANCE,
    },
  },
};

import { LiquidError } from "@decant/core";
import type { DatabaseSyncInstance, StatementSyncInstance } from "@photostructure/sqlite";
import { DataError } from "./data-error.js";
import { distanceInKilometres } from "./distance.js";
import { identifier, join, type Sql, type SqlValue, sql } from "./sql.js";

export type Columns = Readonly<Record<string, SqlValue | undefined>>;

const CACHED_STATEMENTS = 500;
const SQLITE_BUSY = 5;

/** One SQLite connection. It never waits for a lock, since that would stop the whole process: see `isBusy`. */
export class Connection {
  readonly #sqlite: DatabaseSyncInstance;
  readonly #statements = new Map<string, StatementSyncInstance>();

  static async open(file: string | undefined): Promise<Connection> {
    const { DatabaseSync } = await import("@photostructure/sqlite");
    return new Connection(new DatabaseSync(file ?? ":memory:", { timeout: 0 }));
  }

  private constructor(sqlite: DatabaseSyncInstance) {
    this.#sqlite = sqlite;
    // SQLite's own lower() knows only ASCII.
    sqlite.function("lower_case", { deterministic: true }, (text: unknown) =>
      text === null ? null : String(text).toLowerCase(),
    );
    sqlite.function("distance_in_km", { deterministic: true }, distanceInKilometres);
  }

  get isInTransaction(): boolean {
    return this.#sqlite.isOpen && this.#sqlite.isTransaction;
  }

  execute(script: string): void {
    this.#sqlite.exec(script);
  }

  /** Gives the number of rows that changed. */
  run(statement: Sql): number {
    return Number(this.#prepare(statement).run(...statement.values).changes);
  }

  all<Row>(statement: Sql): Row[] {
    return this.#prepare(statement).all(...statement.values) as Row[];
  }

  first<Row>(statement: Sql): Row | undefined {
    return this.all<Row>(statement)[0];
  }

  /** Columns that are `undefined` get their defaults. */
  insert<Row>(table: string, columns: Columns): Row {
    const given = definedEntries(columns);
    const names = join(given.map(([name]) => identifier(name)));
    const values = join(given.map(([, value]) => sql`${value}`));
    return this.first(sql`INSERT INTO ${identifier(table)} (${names}) VALUES (${values}) RETURNING *`) as Row;
  }

  /** Columns that are `undefined` stay as they are. */
  update<Row>(table: string, id: SqlValue, columns: Columns): Row {
    const changes = join(definedEntries(columns).map(([name, value]) => sql`${identifier(name)} = ${value}`));
    return this.first(sql`UPDATE ${identifier(table)} SET ${changes} WHERE id = ${id} RETURNING *`) as Row;
  }

  close(): void {
    this.#statements.clear();
    if (this.#sqlite.isOpen) this.#sqlite.close();
  }

  #prepare({ text, values }: Sql): StatementSyncInstance {
    if (!this.#sqlite.isOpen) throw new LiquidError("database", "The database is closed");
    // The driver would cut the text there, and so match or store something else.
    if (values.some((value) => typeof value === "string" && value.includes("\0")))
      throw new DataError("Text cannot hold the character U+0000");
    let statement = this.#statements.get(text);
    if (!statement) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      statement = this.#sqlite.prepare(text);
      this.#statements.set(text, statement);
    }
    return statement;
  }
}

/** Whether another process held a lock, so that the same work may succeed later. */
export function isBusy(error: unknown): boolean {
  return (((error as { errcode?: number } | undefined)?.errcode ?? 0) & 0xff) === SQLITE_BUSY;
}

function definedEntries(columns: Columns): [string, SqlValue | undefined][] {
  return Object.entries(columns).filter(([, value]) => value !== undefined);
}

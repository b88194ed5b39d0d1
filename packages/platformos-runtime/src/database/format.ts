import { randomBytes } from "node:crypto";
import { LiquidError } from "@decant/core";
import type { Connection } from "./connection.js";
import { sql } from "./sql.js";

/** "DCNT", in the place of the file's header that SQLite keeps for the program that owns it. */
const APPLICATION_ID = 0x44434e54;
const VERSION = 1;

// Times are ISO 8601 in UTC, which sorts as text. `properties`, `payload` and `options` are JSON.
const TABLES = `
  CREATE TABLE records (
    id INTEGER PRIMARY KEY AUTOINCREMENT, table_name TEXT NOT NULL, external_id TEXT, user_id INTEGER,
    properties TEXT NOT NULL, created_at TEXT NOT NULL, updated_at TEXT NOT NULL, deleted_at TEXT
  );
  CREATE INDEX records_by_table ON records (table_name);
  CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT, email TEXT NOT NULL COLLATE NOCASE, slug TEXT NOT NULL, external_id TEXT,
    name TEXT, first_name TEXT, middle_name TEXT, last_name TEXT, language TEXT, password_hash TEXT,
    properties TEXT NOT NULL, created_at TEXT NOT NULL, updated_at TEXT NOT NULL, deleted_at TEXT
  );
  CREATE UNIQUE INDEX users_by_email ON users (email) WHERE deleted_at IS NULL;
  CREATE INDEX users_by_slug ON users (slug);
  CREATE TABLE profiles (
    id INTEGER PRIMARY KEY AUTOINCREMENT, user_id INTEGER NOT NULL, profile_type TEXT NOT NULL,
    properties TEXT NOT NULL, UNIQUE (user_id, profile_type)
  );
  CREATE TABLE constants (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, value TEXT NOT NULL,
    created_at TEXT NOT NULL, updated_at TEXT NOT NULL
  );
  CREATE TABLE activities (
    id INTEGER PRIMARY KEY AUTOINCREMENT, uuid TEXT NOT NULL UNIQUE, payload TEXT NOT NULL,
    created_at TEXT NOT NULL, updated_at TEXT NOT NULL
  );
  CREATE TABLE feed_entries (
    feed_type TEXT NOT NULL, feed_id TEXT NOT NULL, uuid TEXT NOT NULL, published_at TEXT NOT NULL,
    is_read INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (feed_type, feed_id, uuid)
  ) WITHOUT ROWID;
  CREATE TABLE notifications (
    id INTEGER PRIMARY KEY AUTOINCREMENT, notification_type TEXT NOT NULL, notification_id TEXT NOT NULL,
    content TEXT NOT NULL, options TEXT NOT NULL, created_at TEXT NOT NULL, updated_at TEXT NOT NULL
  );
  CREATE TABLE jobs (
    id TEXT NOT NULL UNIQUE, payload TEXT NOT NULL, source_name TEXT, rank INTEGER NOT NULL,
    max_attempts INTEGER NOT NULL, attempts INTEGER NOT NULL DEFAULT 0, claims INTEGER NOT NULL DEFAULT 0,
    created_at TEXT NOT NULL, run_at TEXT NOT NULL, locked_at TEXT, failed_at TEXT, dead_at TEXT, error_message TEXT
  );
  CREATE INDEX jobs_in_order ON jobs (rank, run_at) WHERE dead_at IS NULL;
  CREATE TABLE sessions (id TEXT PRIMARY KEY, text TEXT NOT NULL, expires_at INTEGER);
  CREATE INDEX sessions_by_expiry ON sessions (expires_at);
  CREATE TABLE settings (key TEXT PRIMARY KEY, text TEXT NOT NULL) WITHOUT ROWID;
`;

/** Makes a new database ready, and refuses one that is not ours before anything is written to it. */
export function prepareFormat(connection: Connection, file: string): void {
  const isNew = isEmpty(connection, file);
  // With a write-ahead log, readers never wait for the writer. FULL puts each commit on the disk.
  connection.execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
  if (!isNew) return;
  connection.execute("BEGIN IMMEDIATE");
  try {
    // Another process may have come first.
    if (isEmpty(connection, file)) {
      connection.execute(`${TABLES} PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${VERSION}`);
      connection.insert("settings", { key: "secret", text: randomBytes(32).toString("hex") });
    }
    connection.execute("COMMIT");
  } finally {
    if (connection.isInTransaction) connection.execute("ROLLBACK");
  }
}

function isEmpty(connection: Connection, file: string): boolean {
  const { owner, version, objects } = connection.first(sql`
    SELECT application_id AS owner, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS objects
    FROM pragma_application_id, pragma_user_version
  `) as { owner: number; version: number; objects: number };
  if (owner === 0 && objects === 0) return true;
  if (owner !== APPLICATION_ID) {
    throw new LiquidError("database-format", `${file} is the database of another program`, {
      hint: "Move it away, or choose another file.",
    });
  }
  if (version > VERSION) {
    throw new LiquidError("database-format", `${file} has format ${version}, and this Decant reads ${VERSION}`, {
      hint: "Upgrade Decant, or move the file away to start without data.",
    });
  }
  return false;
}

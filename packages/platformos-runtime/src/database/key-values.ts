// Constants, settings and sessions: the tables that hold one text under a name.
import { hashFrom } from "@decant/core/values";
import type { Access } from "./access.js";
import { sql } from "./sql.js";
import { now } from "./time.js";

export interface SessionStore {
  get(id: string): Promise<string | undefined>;
  /** Without `seconds`, it does not expire. */
  set(id: string, text: string, seconds?: number): Promise<void>;
  delete(id: string): Promise<void>;
}

export async function readConstants(access: Access): Promise<Record<string, string>> {
  const rows = await access.read((connection) =>
    connection.all<{ name: string; value: string }>(sql`SELECT name, value FROM constants ORDER BY name`),
  );
  return hashFrom(rows.map(({ name, value }) => [name, value])) as Record<string, string>;
}

/** Gives the constant's row. */
export function writeConstant(access: Access, name: string, value: string): Promise<unknown> {
  const time = now();
  return access.write((connection) =>
    connection.first(sql`
      INSERT INTO constants (name, value, created_at, updated_at) VALUES (${name}, ${value}, ${time}, ${time})
      ON CONFLICT DO UPDATE SET value = excluded.value, updated_at = excluded.updated_at RETURNING *
    `),
  );
}

export async function doOnce(access: Access, key: string, work: () => unknown): Promise<void> {
  const mark = `done ${key}`;
  const isDone = () => access.read((connection) => connection.first(sql`SELECT 1 FROM settings WHERE key = ${mark}`));
  if (await isDone()) return;
  await access.transaction(async () => {
    // Another process may have done it while this one waited for the lock.
    if (await isDone()) return;
    await work();
    await access.write((connection) => connection.insert("settings", { key: mark, text: now() }));
  });
}

export function storedSessions(access: Access): SessionStore {
  return {
    get(id) {
      const query = sql`SELECT text FROM sessions WHERE id = ${id} AND (expires_at <= ${Date.now()}) IS NOT TRUE`;
      return access.read((connection) => connection.first<{ text: string }>(query)?.text);
    },
    set: (id, text, seconds) =>
      access.write((connection) => {
        const expiry = seconds === undefined ? null : Date.now() + seconds * 1000;
        connection.run(sql`DELETE FROM sessions WHERE expires_at <= ${Date.now()}`);
        connection.run(sql`REPLACE INTO sessions (id, text, expires_at) VALUES (${id}, ${text}, ${expiry})`);
      }),
    delete: (id) => access.write((connection) => void connection.run(sql`DELETE FROM sessions WHERE id = ${id}`)),
  };
}

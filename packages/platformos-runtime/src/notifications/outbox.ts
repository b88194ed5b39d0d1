import type { Access } from "../database/access.js";
import { sql } from "../database/sql.js";
import { type Data, readHash, writeJson } from "../database/stored-values.js";
import { now } from "../database/time.js";

export interface Notification {
  readonly notification_type: "EMAIL" | "SMS" | "API_CALL";
  /** The name of its template, or `inline`. */
  readonly notification_id: string;
  readonly content: string;
  /** For an email: `to`, `cc`, `bcc` and `reply_to` as lists, `from` and `subject`. */
  readonly options: Data;
}

export interface SentNotification extends Notification {
  readonly id: string;
  readonly created_at: string;
}

export async function addToOutbox(access: Access, notification: Notification): Promise<void> {
  const time = now();
  const columns = { ...notification, options: writeJson(notification.options), created_at: time, updated_at: time };
  await access.write((connection) => connection.insert("notifications", columns));
}

/** Newest first. */
export async function readOutbox(access: Access): Promise<SentNotification[]> {
  const rows = await access.read((connection) =>
    connection.all<Omit<SentNotification, "options"> & { options: string }>(sql`
      SELECT CAST(id AS TEXT) AS id, notification_type, notification_id, content, options, created_at
      FROM notifications ORDER BY notifications.id DESC
    `),
  );
  return rows.map((row) => ({ ...row, options: readHash(row.options) }));
}

import { randomUUID } from "node:crypto";
import { isHash } from "@decant/core/values";
import type { Operators } from "../../database/comparisons.js";
import { DataError } from "../../database/data-error.js";
import { tableSource } from "../../database/sources.js";
import { sql } from "../../database/sql.js";
import { asText, type Data, readHash, writeJson } from "../../database/stored-values.js";
import { now, storedTime } from "../../database/time.js";
import { collection, collectionType, PAGING, type Paging, pageOf, type Search } from "../collection.js";
import type { Operation, Part } from "../operation.js";
import { TIME_SORTS } from "./common.js";

interface Publication {
  readonly uuid: string;
  readonly feed_type: string;
  readonly ids: readonly (string | null)[];
  readonly at?: string | null;
}

interface Feed extends Paging {
  readonly feed_type: string;
  readonly feed_id?: string | null;
  readonly reset_last_read?: boolean | null;
}

/** The payload carries the uuid too, since that is all that the consumers of an event get. */
function create(_: unknown, { payload }: { payload: Data }, { access }: Operation) {
  if (!isHash(payload)) throw new DataError("The payload of an activity must be a hash");
  return access.write((connection) => {
    const given = payload.uuid == null ? undefined : asText(payload.uuid);
    const isFree = given && !connection.first(sql`SELECT 1 FROM activities WHERE uuid = ${given}`);
    const uuid = isFree ? given : randomUUID();
    const time = now();
    const stored = writeJson({ ...payload, uuid: payload.uuid ?? uuid });
    return connection.insert("activities", { uuid, payload: stored, created_at: time, updated_at: time });
  });
}

function publish(_: unknown, { uuid, feed_type: type, ids, at }: Publication, { access }: Operation) {
  const time = at ? storedTime(at) : now();
  return access.write((connection) => {
    if (!connection.first(sql`SELECT 1 FROM activities WHERE uuid = ${uuid}`))
      throw new DataError(`Couldn't find Activity with 'uuid'=${uuid}`);
    for (const id of ids.filter((id) => id !== null)) {
      connection.run(sql`
        REPLACE INTO feed_entries (feed_type, feed_id, uuid, published_at) VALUES (${type}, ${id}, ${uuid}, ${time})
      `);
    }
    return time;
  });
}

async function stream(_: unknown, feed: Feed, operation: Operation) {
  const isInFeed = sql`feed_type = ${feed.feed_type} AND feed_id = ${feed.feed_id} AND published_at <= ${now()}`;
  const unread = await operation.access.read(
    (connection) => connection.all(sql`SELECT 1 FROM feed_entries WHERE ${isInFeed} AND NOT is_read`).length,
  );
  if (unread > 0 && feed.reset_last_read)
    await operation.access.write((connection) =>
      connection.run(sql`UPDATE feed_entries SET is_read = 1 WHERE ${isInFeed}`),
    );
  const clauses = sql`FROM feed_entries JOIN activities USING (uuid) WHERE ${isInFeed}`;
  const page = pageOf(operation, feed, sql`activities.*`, clauses, sql`ORDER BY published_at DESC, id DESC`);
  return { ...page, unread_count: unread };
}

/** The core module's events, and the feeds that they can be published to. */
export const activities: Part = {
  types: `
    type ActivityStreamsActivity { id: ID!  uuid: String!  payload: ActivityStreamsPayload }
    ${collectionType("ActivityStreamsActivityCollection", "ActivityStreamsActivity")}
    ${collectionType("ActivityStreamsActivityStreamCollection", "ActivityStreamsActivity", "unread_count: Int!")}
    input ActivitiesSortInput { id: StandardSort  ${TIME_SORTS} }

    extend type RootQuery {
      activities(ids: [ID], uuids: [String], sort: [ActivitiesSortInput!], ${PAGING}): ActivityStreamsActivityCollection
      streams(
        feed_type: String!, feed_id: ID, reset_last_read: Boolean = true, ${PAGING}
      ): ActivityStreamsActivityStreamCollection
    }
    extend type RootMutation {
      activity_create(payload: ActivityStreamsPayload!): ActivityStreamsActivity
      activity_publish(uuid: ID!, feed_type: String!, ids: [ID]!, at: ISO8601DateTime): JSONDate
    }
  `,
  resolvers: {
    ActivityStreamsActivity: { payload: ({ payload }: { payload: string }) => readHash(payload) },
    RootQuery: {
      activities: (_: unknown, args: Search & Paging & Operators, operation: Operation) =>
        collection(operation, tableSource("activities"), {
          ...args,
          filter: { id: { value_in: args.ids }, uuid: { value_in: args.uuids } },
        }),
      streams: stream,
    },
    RootMutation: { activity_create: create, activity_publish: publish },
  },
};

import { parseJson } from "@decant/core";
import { asStructure } from "../../database/properties.js";
import type { Source } from "../../database/sources.js";
import { sql } from "../../database/sql.js";
import { now } from "../../database/time.js";
import { type JobRow, PRIORITIES } from "../../jobs/job-table.js";
import { collection, collectionType, PAGING, type Paging, type Search } from "../collection.js";
import type { Operation, Part } from "../operation.js";

const JOBS: Source = {
  from: sql`(
    SELECT *, CASE
      WHEN dead_at IS NOT NULL THEN 'DEAD' WHEN locked_at IS NOT NULL THEN 'RUNNING'
      WHEN attempts > 0 THEN 'RETRY' ELSE 'SCHEDULED'
    END AS type FROM jobs
  )`,
  order: "ASC",
};

function search(_: unknown, { filter, sort, ...paging }: Search & Paging, operation: Operation) {
  return collection(operation, JOBS, {
    ...paging,
    filter: { ...filter, type: { value: filter?.type } },
    sort: sort ?? [{ run_at: { order: "ASC" } }],
  });
}

async function retry(_: unknown, { id }: { id: string }, { access, wakeWorkers }: Operation) {
  const job = await access.write((connection) =>
    connection.first(sql`
      UPDATE jobs SET dead_at = NULL, run_at = ${now()}, claims = attempts, max_attempts = max(max_attempts, attempts + 1)
      WHERE id = ${id} AND locked_at IS NULL RETURNING *
    `),
  );
  access.afterCommit(wakeWorkers);
  return job;
}

/** The jobs that wait in the database, run from it, or have failed for good. */
export const jobs: Part = {
  types: `
    type BackgroundJob {
      id: ID!  queue: String!  source_name: String  arguments: JSONPayload  attempts: Int  error_message: String
      created_at: JSONDate!  run_at: JSONDate  locked_at: JSONDate  failed_at: JSONDate  dead_at: JSONDate
    }
    ${collectionType("BackgroundJobCollection", "BackgroundJob")}
    enum BackgroundJobsTypeEnum { SCHEDULED RUNNING RETRY DEAD }
    input BackgroundJobsFilterInput {
      id: UniqIdFilter  type: BackgroundJobsTypeEnum  source_name: StringFilter
      created_at: DateFilter  run_at: DateFilter  locked_at: DateFilter  failed_at: DateFilter
    }
    input BackgroundJobsSortInput {
      id: StandardSort  source_name: StandardSort  attempts: StandardSort
      created_at: StandardSort  run_at: StandardSort  failed_at: StandardSort
    }

    extend type RootQuery {
      admin_background_jobs(
        filter: BackgroundJobsFilterInput, sort: [BackgroundJobsSortInput!], ${PAGING}
      ): BackgroundJobCollection!
    }
    extend type RootMutation {
      admin_background_job_delete(id: ID!): BackgroundJob
      admin_background_job_retry(id: ID!): BackgroundJob
    }
  `,
  resolvers: {
    BackgroundJob: {
      queue: ({ rank }: JobRow) => PRIORITIES[rank - 1],
      // The payload of the `background` tag is itself JSON.
      arguments: ({ payload }: JobRow) => asStructure(parseJson(payload)),
    },
    RootQuery: { admin_background_jobs: search },
    RootMutation: {
      admin_background_job_delete: (_: unknown, { id }: { id: string }, { access }: Operation) =>
        access.write((connection) => connection.first(sql`DELETE FROM jobs WHERE id = ${id} RETURNING *`)),
      admin_background_job_retry: retry,
    },
  },
};

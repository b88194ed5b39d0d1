// A worker process. Each job stores a constant, and the given one never ends.
import { setTimeout as sleep } from "node:timers/promises";
import { openBackend } from "@decant/platformos-runtime/backend";
import { redisJobs } from "@decant/redis/jobs";

const [url, file, hangAt] = process.argv.slice(2);
const backend = openBackend({ app: { files: () => [] }, file, queue: redisJobs({ url }) });
let count = 0;

async function run({ payload }) {
  if (++count === Number(hangAt)) {
    console.log(payload);
    await sleep(60_000);
  }
  await sleep(1);
  const mutation = "mutation ($name: String!, $value: String!) { constant_set(name: $name, value: $value) { name } }";
  await backend.client().graphql(mutation, { name: payload, value: process.pid });
}

backend.work(run, { lease: 2000 });
process.on("SIGTERM", backend.close);
process.send("ready", () => process.disconnect());

// Another process on the same database. Its role is the first argument.
import { setTimeout as sleep } from "node:timers/promises";
import { add, ask, openSample } from "./sample.js";

const [role, file] = process.argv.slice(2);
const backend = openSample({ file });
const client = backend.client();

const roles = {
  async "write pairs"() {
    for (let index = 0; index < 100_000; index++) {
      await client.transaction(async () => {
        await add(client, "tea", { name: `${index}` });
        await add(client, "garden", { name: `${index}` });
      });
      console.log(index);
    }
  },
  "hold a transaction": () =>
    client.transaction(async () => {
      await add(client, "tea", { name: "uncommitted" });
      console.log("holding");
      await sleep(60_000);
    }),
  async count() {
    const increment =
      'mutation { record_update(id: 1, record: { properties: { name: "grams", increment: 1 } }) { id } }';
    for (let turn = 0; turn < 50; turn++) await ask(client, increment);
  },
  seed: () => client.once("seed", () => add(client, "tea", { name: "counter" })),
  async "hang in a job"() {
    backend.work(({ payload }) => console.log(payload) ?? sleep(60_000), { concurrency: 1 });
    await sleep(60_000);
  },
  async work() {
    backend.work(({ payload }) => console.log(payload) ?? sleep(2));
    await sleep(60_000);
  },
};

await roles[role]();
await backend.close();

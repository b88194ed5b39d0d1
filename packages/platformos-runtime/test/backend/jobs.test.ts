import { setTimeout as sleep } from "node:timers/promises";
import { Float } from "@decant/core";
import { expect, test, vi } from "vitest";
import { newFile, open, passMinutes, patiently, start } from "./fixtures.js";
import { ask } from "./sample.js";

async function drain(backend) {
  const ran = [];
  await backend.runJobs(({ payload }) => void ran.push(payload));
  return ran;
}

test("jobs run by priority and then in order, once their delay is over, also after a restart", async () => {
  const file = newFile();
  const first = open({ file });
  const jobs = [{ priority: "low" }, {}, { priority: "high", delay: 5 }, {}, { priority: "high" }];
  for (const [payload, job] of jobs.entries()) await first.client().enqueue({ payload, ...job });
  await first.close();
  const second = open({ file });
  expect(await drain(second)).toEqual([4, 1, 3, 0]);
  passMinutes(5);
  expect(await drain(second)).toEqual([2]);
});

test("a job gets a copy of its payload, and can start another", async () => {
  const backend = open();
  const payload = { price: new Float(4), big: 2n ** 64n };
  await backend.client().enqueue({ payload, sourceName: "first" });
  payload.big = 0n;
  const ran = [];
  await backend.runJobs(async ({ payload, sourceName }) => {
    ran.push(payload);
    if (sourceName === "first") await backend.client().enqueue({ payload: "second" });
  });
  expect(ran).toStrictEqual([{ price: new Float(4), big: 2n ** 64n }, "second"]);
});

test("a failing job uses up its attempts, stays as dead, and can be tried again", async () => {
  const backend = open();
  const client = backend.client();
  const id = await client.enqueue({ payload: "job", maxAttempts: 99 });
  const failures = [];
  const onError = (error, { attempt }) => failures.push(`${attempt} ${error.message}`);
  const fail = () => Promise.reject(new Error("cold"));
  await backend.runJobs(fail, { onError });
  expect(failures).toEqual(["1 cold"]);
  for (let round = 0; round < 5; round++) {
    passMinutes(1);
    await backend.runJobs(fail, { onError });
  }
  expect(failures).toEqual(["1 cold", "2 cold", "3 cold", "4 cold", "5 cold"]);
  const dead = "{ admin_background_jobs(filter: { type: DEAD }) { results { id queue attempts error_message } } }";
  expect((await ask(client, dead)).results).toEqual([{ id, queue: "default", attempts: 5, error_message: "cold" }]);
  await ask(client, "mutation ($id: ID!) { admin_background_job_retry(id: $id) { id } }", { id });
  expect(await drain(backend)).toEqual(["job"]);
});

test("a deleted job does not run", async () => {
  const backend = open();
  const id = await backend.client().enqueue({ payload: 1 });
  await ask(backend.client(), "mutation ($id: ID!) { admin_background_job_delete(id: $id) { id } }", { id });
  expect(await drain(backend)).toEqual([]);
});

test("a worker runs a job only after its transaction, keeps a slow one, and finishes it before closing", async () => {
  const backend = open({ file: newFile() });
  const events = [];
  const run = async () => {
    events.push("started");
    await sleep(1500);
    events.push("done");
  };
  const worker = backend.work(run, { lease: 1000 });
  const client = backend.client();
  await client.transaction(async () => {
    await client.enqueue({ payload: 1 });
    await sleep(50);
    events.push("committing");
  });
  await vi.waitUntil(() => events.includes("started"), patiently);
  await sleep(1300);
  await worker.close();
  expect(events).toEqual(["committing", "started", "done"]);
});

test("the job of a killed worker goes to another", async () => {
  const file = newFile();
  const backend = open({ file });
  await backend.client().enqueue({ payload: "brew" });
  const hanging = start("hang in a job", file);
  await vi.waitUntil(() => hanging.lines.length > 0, patiently);
  await hanging.kill();
  expect(await drain(backend)).toEqual([]);
  const ran = [];
  backend.work(({ payload, attempt }) => void ran.push([payload, attempt]), { lease: 200 });
  await vi.waitFor(() => expect(ran).toEqual([["brew", 1]]), patiently);
});

test("two workers on one file run each job once", async () => {
  const file = newFile();
  const workers = [start("work", file), start("work", file)];
  const client = open({ file }).client();
  const payloads = Array.from({ length: 200 }, (_, index) => `job ${index}`);
  for (const payload of payloads) await client.enqueue({ payload });
  const left = async () => (await ask(client, "{ admin_background_jobs { total_entries } }")).total_entries;
  await vi.waitUntil(async () => (await left()) === 0, patiently);
  await Promise.all(workers.map(({ kill }) => kill()));
  expect(workers.flatMap(({ lines }) => lines).sort()).toEqual(payloads.sort());
});

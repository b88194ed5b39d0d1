import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openBackend } from "@decant/platformos-runtime/backend";
import { redisJobs } from "@decant/redis/jobs";
import { expect, onTestFinished, test, vi } from "vitest";
import { ask, folder, start, stop, url } from "./server.js";

const patiently = { timeout: 50_000, interval: 20 };

function open(options = {}) {
  const backend = openBackend({ app: { files: () => [] }, queue: redisJobs({ url, timeout: 2000 }), ...options });
  onTestFinished(backend.close);
  return backend;
}

async function startWorker(...args: string[]) {
  const child = fork(new URL("worker.js", import.meta.url), [url, ...args], { stdio: [0, "pipe", 2, "ipc"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child, "message");
  return child;
}

const waiting = async () => Number(await ask("zcard", "decant:jobs-1:prioritized"));

test("1,000 jobs all run on two workers, although one is killed midway", async () => {
  const file = join(folder, "data.sqlite");
  const [doomed, survivor] = await Promise.all([startWorker(file, "200"), startWorker(file)]);
  const client = open({ file }).client();
  const names = Array.from({ length: 1000 }, (_, index) => `job ${index}`);
  await client.transaction(async () => {
    for (const payload of names) await client.enqueue({ payload });
  });
  const interrupted = String(await once(doomed.stdout, "data")).trim();
  doomed.kill("SIGKILL");
  await vi.waitUntil(async () => Object.keys(await client.constants()).length === 1000, patiently);
  const done = await client.constants();
  expect(Object.keys(done)).toEqual(names.sort());
  expect(new Set(Object.values(done))).toEqual(new Set([`${doomed.pid}`, `${survivor.pid}`]));
  expect(done[interrupted]).toBe(`${survivor.pid}`);
  survivor.kill("SIGTERM");
  expect(await once(survivor, "exit")).toEqual([0, null]);
});

test("priority, delay and attempts hold, and an undone job never leaves the database", async () => {
  const backend = open();
  const client = backend.client();
  const undone = client.transaction(async () => {
    await client.enqueue({ payload: "undone" });
    throw new Error("stop");
  });
  await expect(undone).rejects.toThrow("stop");
  for (const priority of ["low", "default", "high"]) await client.enqueue({ payload: priority, priority });
  await client.enqueue({ payload: "next week", priority: "high", delay: 10_000 });
  await client.enqueue({ payload: "failing", priority: "low", maxAttempts: 2 });
  await vi.waitUntil(async () => (await waiting()) === 4, patiently);
  const ran = [];
  const run = ({ payload, attempt }) => {
    ran.push(`${payload} ${attempt}`);
    if (payload === "failing") throw new Error("cold");
  };
  backend.work(run, { concurrency: 1 });
  await vi.waitUntil(async () => (await ask("zcard", "decant:jobs-1:failed")) === "1", patiently);
  expect(ran).toEqual(["high 1", "default 1", "low 1", "failing 1", "failing 2"]);
});

test("jobs wait in the database while Redis is down, also across a restart", async () => {
  await stop();
  const file = join(folder, "data.sqlite");
  const errors = [];
  const first = open({ file, onError: (error) => errors.push(error) });
  await first.client().enqueue({ payload: 1 });
  await vi.waitUntil(() => errors.length === 1, patiently);
  await first.close();
  await open({ file, onError: (error) => errors.push(error) })
    .client()
    .enqueue({ payload: 2 });
  await vi.waitUntil(() => errors.length === 2, patiently);
  await start();
  await vi.waitUntil(async () => (await waiting()) === 2, patiently);
});

test("a worker finishes its job before it closes, and can close while Redis is down", async () => {
  const backend = open();
  const events = [];
  const run = async () => {
    events.push("started");
    await sleep(200);
    events.push("done");
  };
  const worker = backend.work(run);
  await backend.client().enqueue({ payload: 1 });
  await vi.waitUntil(() => events.length > 0, patiently);
  await worker.close();
  expect([events, await ask("zcard", "decant:jobs-1:completed")]).toEqual([["started", "done"], "1"]);
  const child = await startWorker(join(folder, "data.sqlite"));
  await sleep(300);
  await stop();
  await sleep(300);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a job of format 1 is stored as it is and runs, and a second copy of it is dropped", async () => {
  const job = JSON.parse(readFileSync(new URL("stored/job-1.json", import.meta.url), "utf8"));
  const queue = redisJobs({ url });
  await queue.add([job]);
  await queue.add([job]);
  expect([await waiting(), JSON.parse(await ask("hget", `decant:jobs-1:job-${job.id}`, "data"))]).toEqual([1, job]);
  const ran = [];
  open({ queue }).work((job) => void ran.push(job));
  await vi.waitFor(() => expect(ran).toMatchObject([{ payload: { steep: 3 }, sourceName: "brew" }]), patiently);
});

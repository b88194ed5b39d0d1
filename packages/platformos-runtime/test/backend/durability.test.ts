import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test, vi } from "vitest";
import { newFile, open, passMinutes, patiently, start } from "./fixtures.js";
import { add, ask, names } from "./sample.js";

const SET_CONSTANT = "mutation ($name: String!, $value: String!) { constant_set(name: $name, value: $value) { name } }";
const setConstant = (client, name, value) => ask(client, SET_CONSTANT, { name, value });

describe.each([
  ["in memory", () => open()],
  ["in a file", () => open({ file: newFile() })],
])("transactions %s", (_, openBackend) => {
  test("an error undoes records, constants, emails and jobs", async () => {
    const backend = openBackend();
    const client = backend.client();
    const failing = client.transaction(async () => {
      await add(client, "tea", { name: "undone" });
      await setConstant(client, "A", "1");
      await ask(client, 'mutation { sms_send(sms: { to: "1", content: "" }) { is_scheduled_to_send } }');
      await client.enqueue({ payload: 1 });
      expect(await names(client)).toEqual(["undone"]);
      throw new Error("stop");
    });
    await expect(failing).rejects.toThrow("stop");
    const ran = [];
    await backend.runJobs((job) => void ran.push(job));
    expect([await names(client), await client.constants(), await client.sentNotifications(), ran]).toEqual([
      [],
      {},
      [],
      [],
    ]);
  });

  test("they nest", async () => {
    const client = openBackend().client();
    const level = (name, ending, inside?) =>
      client
        .transaction(async () => {
          await add(client, "tea", { name });
          await inside?.();
          if (ending === "rollback") throw ending;
        })
        .catch((error) => expect(error).toBe("rollback"));
    await level("a", "commit", async () => {
      await level("b", "rollback", () => level("c", "commit"));
      await expect(add(client, "tea", { grams: "bad" })).rejects.toThrow("not an integer");
      await level("d", "commit", () => level("e", "rollback"));
    });
    await level("f", "rollback", () => level("g", "commit"));
    expect(await names(client)).toEqual(["a", "d"]);
  });

  test("another request neither sees an open one nor lands in it", async () => {
    const backend = openBackend();
    const [first, second] = [backend.client(), backend.client()];
    let seen: Promise<unknown>;
    let added: Promise<unknown>;
    const failing = first.transaction(async () => {
      await add(first, "tea", { name: "undone" });
      seen = names(second, { properties: [{ name: "name", value: "undone" }] });
      added = add(second, "tea", { name: "kept" });
      await sleep(20);
      throw new Error("stop");
    });
    await expect(failing).rejects.toThrow("stop");
    await added;
    expect([await seen, await names(first)]).toEqual([[], ["kept"]]);
  });

  test("concurrent requests that read and then write lose no update", async () => {
    const backend = openBackend();
    const requests = Array.from({ length: 30 }, (_, index) => {
      const client = backend.client();
      return client.transaction(async () => {
        const { count = 0 } = await client.constants();
        await sleep(1);
        await setConstant(client, "count", `${Number(count) + 1}`);
        if (index % 3 === 0) throw new Error("undo");
      });
    });
    await Promise.allSettled(requests);
    expect(await backend.client().constants()).toEqual({ count: "20" });
  });
});

test("work that is done once is done by one of two backends, and again only if it failed", async () => {
  const file = newFile();
  const clients = [open({ file }).client(), open({ file }).client()];
  await expect(clients[0].once("seed", () => Promise.reject(new Error("stop")))).rejects.toThrow("stop");
  await Promise.all(
    clients.map((client) => client.once("seed", () => sleep(20).then(() => add(client, "tea", { name: "seed" })))),
  );
  expect(await names(clients[0])).toEqual(["seed"]);
});

test("every commit survives kill -9, and no transaction is half there", async () => {
  const file = newFile();
  const writer = start("write pairs", file);
  await vi.waitUntil(() => writer.lines.length >= 30, patiently);
  await writer.kill();
  const client = open({ file }).client();
  const teas = await names(client, { table: { value: "tea" } });
  expect(teas.slice(0, writer.lines.length)).toEqual(writer.lines);
  expect(await names(client, { table: { value: "garden" } })).toEqual(teas);
});

test("a process killed inside a transaction leaves no lock and no record", async () => {
  const file = newFile();
  const holder = start("hold a transaction", file);
  await vi.waitUntil(() => holder.lines.length > 0, patiently);
  const client = open({ file }).client();
  const waiting = add(client, "tea", { name: "later" });
  await sleep(50);
  expect(await names(client)).toEqual([]);
  await holder.kill();
  await waiting;
  expect(await names(client)).toEqual(["later"]);
});

test("three processes that make one file seed it once, and lose none of each other's writes", async () => {
  const file = newFile();
  const run = (role) =>
    Promise.all(
      [1, 2, 3].map(async () => {
        const { ended } = start(role, file);
        expect(await ended).toEqual([0, null]);
      }),
    );
  await run("seed");
  await run("count");
  const backend = open({ file });
  expect(await names(backend.client())).toEqual(["counter"]);
  expect(await names(backend.client(), { properties: [{ name: "grams", value_int: 150 }] })).toEqual(["counter"]);
});

test("sessions survive a restart, and expire", async () => {
  const file = newFile();
  const first = open({ file });
  await first.sessions.set("expired", "a", 0);
  expect(await first.sessions.get("expired")).toBeUndefined();
  await first.sessions.set("kept", "b", 60);
  await first.sessions.set("deleted", "c");
  await first.sessions.delete("deleted");
  await first.close();
  const { sessions } = open({ file });
  expect([await sessions.get("kept"), await sessions.get("deleted")]).toEqual(["b", undefined]);
});

describe("the format", () => {
  function storedCopy() {
    const file = newFile();
    copyFileSync(new URL("stored/format-1.sqlite", import.meta.url), file);
    return file;
  }

  function change(file, script) {
    const database = new DatabaseSync(file);
    database.exec(script);
    database.close();
  }

  test("version 1 opens", async () => {
    const backend = open({ file: storedCopy() });
    const client = backend.client();
    expect(await names(client, { properties: [{ name: "tags", array_contains: ["black"] }] })).toEqual(["Assam"]);
    const user = '{ user(email: "ada@example.com") { authenticate { password(password: "leaf") } } }';
    expect(await ask(client, user)).toEqual({ authenticate: { password: true } });
    expect(await ask(client, "{ activities { results { payload } } }")).toMatchObject({
      results: [{ payload: { type: "brewed" } }],
    });
    expect(await client.constants()).toEqual({ SHOP: "Leaves" });
    expect(await client.sentNotifications()).toMatchObject([{ options: { to: ["ada@example.com"] } }]);
    expect(await backend.sessions.get("visitor")).toBe("{}");
    const ran = [];
    passMinutes(100 * 365 * 24 * 60);
    await backend.runJobs(({ payload }) => void ran.push(payload));
    expect(ran).toEqual([{ steep: 3 }]);
  });

  test.each([
    [
      "a newer one",
      storedCopy,
      (file) => change(file, "PRAGMA user_version = 2"),
      "has format 2, and this Decant reads 1",
    ],
    ["another program's", newFile, (file) => change(file, "CREATE TABLE notes (text)"), "database of another program"],
    ["text", newFile, (file) => writeFileSync(file, "Not a database. ".repeat(20)), "file is not a database"],
  ])("%s is refused by name, and left as it is", async (_, make, prepare, message) => {
    const file = make();
    prepare(file);
    const before = readFileSync(file);
    const error = await open({ file })
      .client()
      .constants()
      .catch((error) => error);
    expect(error.message).toContain(message);
    expect(error.message).toContain(file);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

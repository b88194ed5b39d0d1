// Gives each test of the file that imports it a redis-server of its own, on loopback.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterEach, beforeEach } from "vitest";

export const run = promisify(execFile);
export let folder: string;
let port: string;
export let url: string;
export let server: ChildProcess;

export async function start(): Promise<void> {
  server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", folder]);
  let log = "";
  await new Promise((resolve, reject) => {
    server.on("error", reject).on("exit", () => reject(new Error(`redis-server ended: ${log}`)));
    server.stdout.on("data", (chunk) => {
      log += chunk;
      if (log.includes("Ready to accept connections")) resolve(undefined);
    });
  });
}

export async function stop(): Promise<void> {
  if (server.kill("SIGKILL")) await once(server, "exit");
}

beforeEach(async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  port = String(probe.address().port);
  await once(probe.close(), "close");
  url = `redis://127.0.0.1:${port}`;
  folder = mkdtempSync(join(tmpdir(), "decant-"));
  await start();
});

afterEach(async () => {
  await stop();
  rmSync(folder, { recursive: true });
});

export const ask = async (...command) =>
  (await run("redis-cli", ["-h", "127.0.0.1", "-p", port, ...command])).stdout.trim();

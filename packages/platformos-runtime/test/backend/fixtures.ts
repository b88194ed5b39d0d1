import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { openSample } from "./sample.js";

export function open(options?) {
  const backend = openSample(options);
  onTestFinished(backend.close);
  return backend;
}

export function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "decant-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "data.sqlite");
}

/** Runs a role of process.js, and collects the lines that it prints. */
export function start(...args: string[]) {
  const script = fileURLToPath(new URL("process.js", import.meta.url));
  const child = spawn(process.execPath, [script, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  const lines: string[] = [];
  createInterface(child.stdout).on("line", (line) => lines.push(line));
  const ended = once(child, "close");
  const kill = () => {
    child.kill("SIGKILL");
    return ended;
  };
  onTestFinished(async () => void (await kill()));
  return { lines, ended, kill };
}

/** Moves the date on, until the test ends. Timers stay real. */
export function passMinutes(minutes) {
  vi.setSystemTime(Date.now() + minutes * 60_000);
  onTestFinished(() => void vi.useRealTimers());
}

export const patiently = { timeout: 40_000, interval: 10 };

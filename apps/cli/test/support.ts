import { spawn, spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { folderWith } from "../../../packages/liquid/test/support.js";

export { folderWith };

export const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));

export function decant(cwd: string, parameters: string[], input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...parameters], {
    cwd,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs a program as from a user's shell, without what `npm run` adds to the environment. It must succeed. */
export function run(cwd: string, program: string, ...parameters: string[]): string {
  const variables = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_)|INIT_CWD$|npm_config_(?:local_prefix|user_agent))/.test(name),
  );
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const env = { ...Object.fromEntries(variables), PATH: folders.join(delimiter) };
  const { status, stdout, stderr, error } = spawnSync(program, parameters, { cwd, env, encoding: "utf8" });
  expect(status, `${program} ${parameters.join(" ")}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

/** Runs `decant serve` on a free port of loopback until the test ends, and gives its address. */
export async function serving(folder: string, ...parameters: string[]): Promise<string> {
  const server = spawn(process.execPath, [main, "serve", folder, "--port", "0", ...parameters]);
  onTestFinished(() => void server.kill());
  let log = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(log)));
    server.stderr.on("data", (chunk) => {
      log += chunk;
      const origin = /^Serving .* at (http:\/\/[^/]+)/m.exec(log)?.[1];
      if (origin) resolve(origin);
    });
  });
}

/** The example platformOS app, in a folder that the test may write to. */
export function exampleCopy(): string {
  const folder = folderWith({});
  cpSync(join(root, "examples/tea-orders"), folder, { recursive: true, filter: (path) => !path.endsWith(".decant") });
  return folder;
}

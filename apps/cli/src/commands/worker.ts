import { once } from "node:events";
import { messageOf } from "@decant/core/internal";
import { openApp } from "@decant/platformos-runtime";
import { type AppFlags, requireApp, storageOptions, withoutControls } from "../platformos/app-options.js";
import { UsageError } from "../report.js";

/** Runs until it is told to end, and then finishes the jobs that it has begun. A second signal ends it at once. */
export async function worker(folder: string, flags: AppFlags & { readonly concurrency: number }): Promise<void> {
  requireApp(folder);
  if (flags.database === ":memory:" && flags.redis === undefined)
    throw new UsageError("No job can reach a database in memory. Give --redis, or a file");
  const app = openApp(folder, {
    ...(await storageOptions(folder, flags, "lasting")),
    onError: (error) => console.error(withoutControls(`error: ${messageOf(error)}`)),
  });
  // Waiting for work does not keep a process alive by itself.
  const alive = setInterval(() => {}, 2 ** 30);
  app.work({ concurrency: flags.concurrency });
  console.error(`Running the jobs of the platformOS app in ${folder}`);
  const listening = new AbortController();
  await Promise.race(["SIGINT", "SIGTERM"].map((name) => once(process, name, { signal: listening.signal })));
  listening.abort();
  await app.close();
  clearInterval(alive);
}

import type { AppOptions } from "@decant/platformos-runtime";
import { redisStore } from "@decant/redis";
import { redisJobs } from "@decant/redis/jobs";

/** A page can do without its cache, but not without its session. */
const SESSION_TIMEOUT = 5000;

/** The numbers in the keys are the versions of their formats. */
export function redisOptions(url: string, prefix = "decant"): Pick<AppOptions, "cache" | "sessions" | "queue"> {
  const sessions = redisStore({ url, prefix: `${prefix}:session:1:`, timeout: SESSION_TIMEOUT });
  const cache = redisStore({ url, prefix: `${prefix}:cache:1:` });
  const queue = redisJobs({ url, prefix });
  // The app closes its queue last, and a server opens the app again on each change.
  const close = (): Promise<void> =>
    queue.close().finally(() => {
      cache.close();
      sessions.close();
    });
  return {
    cache,
    sessions: {
      get: async (id) => (await sessions.get(id)) || undefined,
      set: async (id, text, seconds) => sessions.set(id, text, seconds),
      delete: async (id) => sessions.set(id, "", 1),
    },
    queue: { ...queue, close },
  };
}

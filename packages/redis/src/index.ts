import type { CacheStore } from "@decant/extra-syntax";
import { createClient } from "@redis/client";
import { checkUrl } from "./url.js";

export interface RedisStoreOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  readonly url: string;
  /** Put before every key. */
  readonly prefix?: string;
  /** How long a render waits for Redis before it goes on without, in milliseconds. */
  readonly timeout?: number;
  /** How long after a failure requests fail at once, in milliseconds, so that pages do not each wait. */
  readonly retryAfter?: number;
}

export interface RedisStore extends CacheStore {
  /** Drops the connection. An idle store keeps no process alive, so this is rarely needed. */
  close(): void;
}

/** Entries are plain strings. The number is the version of that format. */
const DEFAULT_PREFIX = "decant:cache:1:";

/** A store for the `cache` tag that machines can share. It connects on first use, and again after a failure. */
export function redisStore({
  url,
  prefix = DEFAULT_PREFIX,
  timeout = 500,
  retryAfter = 1000,
}: RedisStoreOptions): RedisStore {
  checkUrl(url);
  const open = () => {
    const client = createClient({
      url,
      disableOfflineQueue: true,
      socket: { connectTimeout: timeout, reconnectStrategy: false },
    });
    // Failures reach the caller through the request that they break.
    client.on("error", () => {});
    client.unref();
    return { client, ready: client.connect() };
  };
  let connection: ReturnType<typeof open> | undefined;
  let failure: { readonly error: unknown; readonly until: number } | undefined;

  function close(): void {
    if (connection?.client.isOpen) connection.client.destroy();
    connection = undefined;
  }

  async function request<T>(send: (client: ReturnType<typeof open>["client"]) => Promise<T>): Promise<T> {
    if (failure && performance.now() < failure.until) throw failure.error;
    if (!connection?.client.isOpen) connection = open();
    const used = connection;
    let timer: NodeJS.Timeout | undefined;
    // The timer also keeps the process alive for as long as the request takes.
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`Redis did not answer within ${timeout} ms`)), timeout);
    });
    try {
      return await Promise.race([used.ready.then(() => send(used.client)), late]);
    } catch (error) {
      failure = { error, until: performance.now() + retryAfter };
      if (connection === used) close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    get: async (key) => (await request((client) => client.get(prefix + key))) ?? undefined,
    async set(key, text, seconds) {
      const options =
        seconds === undefined ? {} : { expiration: { type: "PX", value: Math.ceil(seconds * 1000) } as const };
      await request((client) => client.set(prefix + key, text, options));
    },
    close,
  };
}

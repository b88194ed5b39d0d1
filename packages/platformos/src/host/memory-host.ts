import { LiquidError } from "@decant/core";
import { memoryStore } from "@decant/extra-syntax";
import { catching } from "../values/catching.js";
import type { Host, Job, LogEntry } from "./host.js";

export interface MemoryHost extends Host {
  readonly logs: readonly LogEntry[];
  /** Nothing runs them. */
  readonly enqueued: readonly Job[];
}

/** A host that keeps what templates do in memory. It has no database, and makes no requests. */
export function memoryHost(parts: Partial<Host> = {}): MemoryHost {
  const logs: LogEntry[] = [];
  const enqueued: Job[] = [];
  const values: Record<string, unknown> = {};
  return {
    logs,
    enqueued,
    log: (entry) => void logs.push(entry),
    cache: parts.cache ?? memoryStore(),
    session: { values, signIn: (userId) => void Object.assign(values, { user_id: userId }) },
    enqueue: (job) => String(enqueued.push(job)),
    graphql: () => ({ errors: [{ message: "The host has no GraphQL" }] }),
    transaction(work) {
      const { length } = enqueued;
      return catching(work, (error) => {
        enqueued.length = length;
        throw error;
      });
    },
    response: { status: 200, headers: new Headers() },
    http: () => Promise.reject(new LiquidError("http-disabled", "Outgoing HTTP is off")),
    assetUrl: (path) => `/assets/${path}`,
    translation: () => undefined,
    themeSearchPaths: () => [],
    blocks: new Map(),
    form: (name) => ({ template: `forms/${name}` }),
    ...parts,
  };
}

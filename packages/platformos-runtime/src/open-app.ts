import { createHash } from "node:crypto";
import { memoryStore } from "@decant/extra-syntax";
import type { Host } from "@decant/platformos";
import type { App } from "./app/app.js";
import { readApp } from "./app/read-app.js";
import { Templates } from "./app/templates.js";
import { translationsOf } from "./app/translations.js";
import { openBackend, type RunningJob } from "./backend.js";
import type { AppOptions, Site } from "./execution/site.js";
import { migrate, runJob } from "./execution/tasks.js";
import { TestEndpoints } from "./testing/endpoints.js";
import { findTests, runTest, type TestResult } from "./testing/runner.js";
import { Web } from "./web/handler.js";

/** An app as its files were when it was opened. After a change, open it again. */
export interface RunningApp {
  /** A Fetch API handler. Migrations that have not run yet do so before the first answer or job. */
  handle(request: Request): Promise<Response>;
  /** Runs the test of that name, or else those whose names contain it, one after another and each on fresh data. */
  test(name?: string): AsyncIterable<TestResult>;
  /** Runs jobs as they come due, until the app is closed. */
  work(options?: { readonly concurrency?: number | undefined }): void;
  /** Runs the jobs that are due, and those that they start. It cannot be used with a `queue`. */
  runJobs(): Promise<void>;
  /** Waits for the requests and jobs that are running. */
  close(): Promise<void>;
}

/** `folder` holds `app`, `modules` or both. */
export function openApp(folder: string, given: AppOptions = {}): RunningApp {
  const { environment = "development", onLog = () => {}, onError = (error) => console.error(error) } = given;
  const app = readApp(folder);
  const site: Site = {
    app,
    templates: new Templates(app, given.plugins ?? []),
    translation: translationsOf(app),
    backend: openBackend({ app, file: given.database, fetch: given.http, queue: given.queue, onError }),
    cache: given.cache ? versioned(given.cache, app) : memoryStore(),
    options: { ...given, environment, onLog, onError },
  };
  const running = new Set<Promise<unknown>>();
  const track = <T>(work: Promise<T>): Promise<T> => {
    const settled: Promise<unknown> = Promise.allSettled([work]).then(() => running.delete(settled));
    running.add(settled);
    return work;
  };
  const web = new Web(site);
  const endpoints = environment === "development" ? new TestEndpoints(site, track) : undefined;
  let migrated: Promise<void> | undefined;

  function migrateOnce(): Promise<void> {
    migrated ??= migrate(site).catch(onError);
    return migrated;
  }

  async function respond(request: Request): Promise<Response> {
    await migrateOnce();
    return (await endpoints?.handle(request)) ?? web.handle(request);
  }

  const run = (job: RunningJob): Promise<void> => migrateOnce().then(() => runJob(site, job));
  const onJobError = (error: unknown): void => onError(error);
  return {
    handle: (request) => track(respond(request)),
    async *test(name) {
      for (const file of findTests(app, name)) yield runTest(site, file);
    },
    work: (options) => void site.backend.work(run, { ...options, onError: onJobError }),
    runJobs: () => track(site.backend.runJobs(run, { onError: onJobError })),
    async close() {
      while (running.size > 0) await Promise.all(running);
      await site.backend.close();
    },
  };
}

/** A store that outlives the app must not serve what other views or translations rendered. */
function versioned(store: Host["cache"], app: App): Host["cache"] {
  let version: string | undefined;
  const prefixed = (key: string): string => {
    version ??= (["page", "layout", "partial", "translation"] as const)
      .flatMap((kind) => app.files(kind))
      .reduce((hash, { path, text }) => hash.update(`${path}\0${text}\0`), createHash("sha256"))
      .digest("base64url");
    return `${version} ${key}`;
  };
  return {
    get: (key) => store.get(prefixed(key)),
    set: (key, text, seconds) => store.set(prefixed(key), text, seconds),
  };
}

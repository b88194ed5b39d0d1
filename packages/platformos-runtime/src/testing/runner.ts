import { SafeString } from "@decant/core";
import { messageOf } from "@decant/core/internal";
import { hashKeys, isHash } from "@decant/core/values";
import { memoryStore } from "@decant/extra-syntax";
import type { LogEntry } from "@decant/platformos";
import type { App, AppFile } from "../app/app.js";
import { openBackend } from "../backend.js";
import { Execution } from "../execution/execution.js";
import type { Site } from "../execution/site.js";
import { migrate, runJob } from "../execution/tasks.js";
import type { SentNotification } from "../notifications/outbox.js";
import { unescapeHtml } from "../unescape-html.js";
import { answeringOwnRequests } from "./own-requests.js";

export interface TestResult {
  /** The test as a partial, such as `test/posts/create_test`. */
  readonly name: string;
  /** From the app's folder. */
  readonly path: string;
  readonly success: boolean;
  readonly assertions: number;
  readonly failures: readonly { readonly field: string; readonly message: string }[];
  /** What stopped the test before its end, if anything did. */
  readonly error: string | undefined;
  /** The migrations before it and the jobs after it that failed. They do not fail the test. */
  readonly warnings: readonly string[];
  readonly output: string;
  readonly logs: readonly LogEntry[];
  /** In milliseconds. */
  readonly duration: number;
}

/** The partials under a folder `test` or `tests` whose names end in `_test`: the one with the name, or else those that contain it. */
export function findTests(app: App, wanted = ""): AppFile[] {
  const tests = app
    .files("partial")
    .filter(({ name }) => /(?:^|\/)tests?\/.*_test$/.test(name.replace(/^modules\/[^/]+\//, "")));
  const exact = tests.filter(({ name, path }) => name === wanted || path === wanted);
  return exact.length > 0 ? exact : tests.filter(({ name, path }) => name.includes(wanted) || path.includes(wanted));
}

/** Runs the migrations, the test and then the jobs that are due, on a database and a cache that nothing else has. */
export async function runTest(
  base: Site,
  file: AppFile,
  onSent?: (sent: SentNotification[]) => void,
): Promise<TestResult> {
  const start = performance.now();
  const logs: LogEntry[] = [];
  const warnings: string[] = [];
  const onError = (error: unknown): void => void warnings.push(messageOf(error));
  const http = answeringOwnRequests(() => site, base.options.http);
  const backend = openBackend({ app: base.app, fetch: http });
  const site: Site = {
    ...base,
    backend,
    cache: memoryStore(),
    options: { ...base.options, http, sessions: undefined, onLog: (entry) => logs.push(entry), onError },
  };
  const contract = { errors: {} as Record<string, unknown>, success: true, total: 0 };
  let output = "";
  let error: string | undefined;
  try {
    await migrate(site);
    const execution = await Execution.start(site, { tests: true });
    output = await execution.render(site.templates.ofFile(file), { contract, registry: file.name });
    await backend.runJobs((job) => runJob(site, job), { onError }).catch(onError);
    onSent?.(await backend.client().sentNotifications());
  } catch (thrown) {
    error = messageOf(thrown);
  } finally {
    await backend.close();
  }
  const failures = failuresOf(contract.errors);
  return {
    name: file.name,
    path: file.path,
    success: error === undefined && failures.length === 0 && contract.success !== false,
    assertions: Number(contract.total) || 0,
    failures,
    error,
    warnings,
    output,
    logs,
    duration: Math.round(performance.now() - start),
  };
}

function failuresOf(errors: Record<string, unknown>): TestResult["failures"] {
  const fields = isHash(errors) ? (hashKeys(errors) as string[]) : [];
  return fields.flatMap((field) => [errors[field]].flat().map((message) => ({ field, message: plainText(message) })));
}

/** The tests module words its messages with `t`, which gives HTML. */
function plainText(message: unknown): string {
  if (message instanceof SafeString) return unescapeHtml(message.valueOf());
  return typeof message === "string"
    ? message
    : JSON.stringify(message, (_key, value) => (typeof value === "bigint" ? String(value) : value));
}

import type { Draft } from "../draft.js";
import type { Report, WorkerMessage } from "../report.js";

/** How long the worker may be silent. The engine's own time limit is far shorter. */
const PATIENCE_SECONDS = 5;

/** A new worker says nothing until its script has arrived. */
const START_SECONDS = 60;

/** Has drafts examined in a worker, one at a time. Only the newest draft's report is passed on. */
export class Runner {
  readonly #onReport: (report: Report) => void;
  #worker: Worker | undefined;
  #waiting: Draft | undefined;
  #isBusy = false;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(onReport: (report: Report) => void) {
    this.#onReport = onReport;
  }

  run(draft: Draft): void {
    this.#waiting = this.#isBusy ? draft : undefined;
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#watch(this.#worker ? PATIENCE_SECONDS : START_SECONDS);
    this.#worker ??= this.#start();
    this.#worker.postMessage(draft);
  }

  #start(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data: message }: MessageEvent<WorkerMessage>) => {
      if (message === "alive") this.#watch(PATIENCE_SECONDS);
      else if ("crash" in message) this.#abandon(`The engine failed: ${message.crash}`);
      else this.#finish(message);
    };
    worker.onerror = ({ message }) => this.#abandon(`The engine failed: ${message ?? "its script did not load"}`);
    return worker;
  }

  #watch(seconds: number): void {
    clearTimeout(this.#watchdog);
    const message = `The engine did not answer for ${seconds} seconds, and was stopped`;
    this.#watchdog = setTimeout(() => this.#abandon(message), seconds * 1000);
  }

  /** The next draft gets a new worker. That also retries a failed import, which a worker would remember. */
  #abandon(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    const message = `${reason}. It starts again with your next edit.`;
    const problems = [{ severity: "error", message, source: "worker", place: undefined }] as const;
    this.#finish({ outcome: { ok: false, message }, problems });
  }

  #finish(report: Report): void {
    clearTimeout(this.#watchdog);
    this.#isBusy = false;
    if (this.#waiting) this.run(this.#waiting);
    else this.#onReport(report);
  }
}

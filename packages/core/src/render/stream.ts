import type { MaybePromise } from "../values/maybe-promise.js";
import type { Sink } from "./output.js";

const BUFFERED_BYTES = 64 * 1024;

/** A stream of UTF-8 that runs the render when first read, and makes it wait while the reader is behind. */
export function renderStream(
  render: (sink: Sink, signal: AbortSignal) => MaybePromise<unknown>,
  hostSignal: AbortSignal | undefined,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const cancellation = new AbortController();
  const forwardAbort = (): void => cancellation.abort(hostSignal?.reason);
  let queue: Uint8Array[] = [];
  let queuedBytes = 0;
  let outcome: { error?: unknown } | undefined;
  let isStarted = false;
  let wakeReader: (() => void) | undefined;
  let wakeRender: (() => void) | undefined;
  let backlog: Promise<void> | undefined;

  const sink: Sink = {
    write(text) {
      const bytes = encoder.encode(text);
      queue.push(bytes);
      queuedBytes += bytes.length;
      wakeReader?.();
    },
    backlog() {
      if (queuedBytes < BUFFERED_BYTES) return undefined;
      backlog ??= new Promise((resolve) => {
        wakeRender = resolve;
      });
      return backlog;
    },
  };

  async function start(): Promise<void> {
    isStarted = true;
    if (hostSignal?.aborted) forwardAbort();
    hostSignal?.addEventListener("abort", forwardAbort);
    try {
      await render(sink, cancellation.signal);
      outcome = {};
    } catch (error) {
      outcome = { error };
    }
    hostSignal?.removeEventListener("abort", forwardAbort);
    wakeReader?.();
  }

  // The stream's own queue is left empty, since an error would discard what is in it.
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (!isStarted) void start();
        while (queue.length === 0 && !outcome) {
          await new Promise<void>((resolve) => {
            wakeReader = resolve;
          });
        }
        if (cancellation.signal.aborted && !hostSignal?.aborted) return;
        const bytes = queue.shift();
        if (bytes) {
          controller.enqueue(bytes);
          queuedBytes -= bytes.length;
          if (queuedBytes < BUFFERED_BYTES) {
            backlog = undefined;
            wakeRender?.();
          }
        } else if (outcome && "error" in outcome) controller.error(outcome.error);
        else controller.close();
      },
      cancel(reason) {
        queue = [];
        cancellation.abort(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

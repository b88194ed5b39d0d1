import { messageOf } from "@decant/core/internal";
import type { Draft } from "../draft.js";
import type { WorkerMessage } from "../report.js";
import { examine } from "./examine.js";

const HEARTBEAT_MILLISECONDS = 500;

const send = (message: WorkerMessage): void => postMessage(message);

addEventListener("message", async ({ data: draft }: MessageEvent<Draft>) => {
  send("alive");
  // Waiting for a flavor on a slow network lets this timer run. A loop that never ends does not.
  const heartbeat = setInterval(send, HEARTBEAT_MILLISECONDS, "alive");
  try {
    send(await examine(draft));
  } catch (thrown) {
    send({ crash: messageOf(thrown) });
  } finally {
    clearInterval(heartbeat);
  }
});

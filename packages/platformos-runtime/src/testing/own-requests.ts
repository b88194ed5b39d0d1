import { LiquidError } from "@decant/core";
import type { Host } from "@decant/platformos";
import type { Site } from "../execution/site.js";
import { Web } from "../web/handler.js";

const DEEPEST = 8;
const TIMEOUT = 10_000;

/** A test has no server. So its requests to `context.location.host` are answered in the process, from the test's own data. */
export function answeringOwnRequests(site: () => Site, outgoing: Host["http"] | undefined): Host["http"] {
  let open = 0;
  return async (request) => {
    if (new URL(request.url).host !== "localhost") {
      if (outgoing) return outgoing(request);
      throw new LiquidError("http-disabled", "Outgoing HTTP is off", { hint: "Turn it on with --allow-http." });
    }
    if (open >= DEEPEST)
      throw new LiquidError("http-failed", `The app's requests to itself nest more than ${DEEPEST} deep`);
    let timer: NodeJS.Timeout | undefined;
    // The page may wait for a transaction that its caller holds open.
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(
        () => reject(new LiquidError("http-failed", "The app did not answer its own request")),
        TIMEOUT,
      );
    });
    open++;
    try {
      return await Promise.race([new Web(site()).handle(request), late]);
    } finally {
      open--;
      clearTimeout(timer);
    }
  };
}

import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { HttpError, plainResponse } from "../http-error.js";
import type { Handler } from "../pages.js";

type Listener = (incoming: IncomingMessage, outgoing: ServerResponse, next?: (error?: unknown) => void) => void;

/** A listener for `http.createServer`, which is also middleware for Express. Mount it before any body parser. */
export function nodeHandler(handler: Handler): Listener {
  return (incoming, outgoing, next) => {
    serve(handler, incoming, outgoing, next).catch((error: unknown) => {
      // A page that fails halfway must not look complete.
      if (outgoing.headersSent || outgoing.destroyed) outgoing.destroy();
      else if (next) next(error);
      else {
        console.error(error);
        outgoing.writeHead(500).end();
      }
    });
  };
}

async function serve(handler: Handler, ...[incoming, outgoing, next]: Parameters<Listener>): Promise<void> {
  const leaving = new AbortController();
  outgoing.once("close", () => outgoing.writableFinished || leaving.abort());
  const passed = new Response(null);
  const request = toRequest(incoming, leaving.signal);
  const response = request ? await handler(request, next && (() => passed)) : plainResponse(new HttpError(400));
  if (response === passed) return next?.();

  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers)
    outgoing.setHeader(name, name === "set-cookie" ? response.headers.getSetCookie() : value);
  if (response.body) await pipeline(response.body, outgoing);
  else outgoing.end();
}

/** `undefined` for what the Fetch API cannot express, such as a faulty `Host` or the method TRACE. */
function toRequest(incoming: IncomingMessage, signal: AbortSignal): Request | undefined {
  const { method = "GET", url = "", headers, socket } = incoming;
  const host = headers.host ?? "localhost";
  if (!url.startsWith("/") || /[/?#@\\]/.test(host)) return undefined;
  try {
    return new Request(`${"encrypted" in socket ? "https" : "http"}://${host}${url}`, {
      method,
      signal,
      headers: Object.entries(headers).flatMap(([name, value = []]) =>
        [value].flat().map((each): [string, string] => [name, each]),
      ),
      ...(method !== "GET" && method !== "HEAD" && { body: lazyBody(incoming), duplex: "half" }),
    });
  } catch {
    return undefined;
  }
}

/** Reads nothing until a route asks, so that a request that is passed on still has its body. */
function lazyBody(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        chunks ??= incoming[Symbol.asyncIterator]();
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
}

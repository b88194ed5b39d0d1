import { randomUUID } from "node:crypto";

export const EVENTS_PATH = "/__decant/events";

/** Tells browsers that the project has changed. A page knows the version that it shows, so it misses no change. */
export class LiveReload {
  #version = randomUUID();
  readonly #listeners = new Set<ReadableStreamDefaultController<Uint8Array>>();

  /** A hidden tab lets go of its connection, since a browser has only six for each server. */
  get script(): string {
    return `<script>(() => {
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("${EVENTS_PATH}");
    events.onmessage = ({ data }) => data === "${this.#version}" || location.reload();
  };
  document.addEventListener("visibilitychange", listen);
  listen();
})()</script>`;
  }

  changed(): void {
    this.#version = randomUUID();
    for (const listener of this.#listeners) this.#tell(listener);
  }

  events({ signal }: Request): Response {
    const stream = new ReadableStream<Uint8Array>({
      start: (listener) => {
        if (signal.aborted) return listener.close();
        this.#listeners.add(listener);
        this.#tell(listener);
        signal.addEventListener("abort", () => this.#listeners.delete(listener) && listener.error(signal.reason));
      },
    });
    return new Response(stream, { headers: { "content-type": "text/event-stream", "cache-control": "no-store" } });
  }

  #tell(listener: ReadableStreamDefaultController<Uint8Array>): void {
    listener.enqueue(new TextEncoder().encode(`data: ${this.#version}\n\n`));
  }
}

/** The page with the script at the end of its body. Its bytes stay as they are, whatever their encoding. */
export async function withScript(response: Response, script: string): Promise<Response> {
  const isPage = response.headers.get("content-type")?.startsWith("text/html") && response.status !== 206;
  if (!isPage || !response.body) return response;
  const html = Buffer.from(await response.arrayBuffer()).toString("latin1");
  const at = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length;
  const headers = new Headers(response.headers);
  for (const name of ["content-length", "etag", "last-modified", "accept-ranges"]) headers.delete(name);
  headers.set("cache-control", "no-store");
  return new Response(Buffer.from(html.slice(0, at) + script + html.slice(at), "latin1"), {
    status: response.status,
    headers,
  });
}

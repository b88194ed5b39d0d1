import type { Environment, Loader } from "@decant/core";
import { contentTypeOf } from "./content-type.js";
import type { PageRequest, View } from "./routes.js";

/** Renders views, each with the environment for its loader. */
export class Views {
  readonly #environments = new Map<Loader, Environment>();

  constructor(
    readonly env: Environment,
    readonly isStreamed: boolean,
    readonly report: (error: unknown, request: Request) => void,
  ) {}

  async respond(view: View, page: PageRequest, status: number): Promise<Response> {
    const { request, url, path, params } = page;
    const model = await view.load?.(page);
    if (model instanceof Response) return model;

    const name = typeof view.template === "string" ? view.template : view.template(page);
    const template = await this.#environment(view.loader).load(name);
    const query = Object.fromEntries(url.searchParams);
    const data = { view_model: model, request: { method: request.method, path, params, query } };
    const report = (error: unknown): void => this.report(error, request);
    const options = { signal: request.signal, onWarning: report, registers: { request } };
    const isWhole = !this.isStreamed || request.method === "HEAD";
    const body = isWhole ? await template.render(data, options) : await started(template.stream(data, options), report);
    const type = view.contentType ?? contentTypeOf(name.replace(/\.liquid$/i, "")) ?? "text/html; charset=utf-8";
    return new Response(body, { status, headers: { "content-type": type } });
  }

  #environment(loader: Loader | undefined): Environment {
    if (!loader) return this.env;
    const env = this.#environments.get(loader) ?? this.env.extend().loader(loader).build();
    this.#environments.set(loader, env);
    return env;
  }
}

/** Waits for the first chunk, so that a render that fails before it can still get an error page. */
async function started(
  stream: ReadableStream<Uint8Array>,
  report: (error: unknown) => void,
): Promise<ReadableStream<Uint8Array>> {
  const reader = stream.getReader();
  let first: Awaited<ReturnType<typeof reader.read>> | undefined = await reader.read();
  const fail = (error: unknown): never => {
    report(error);
    throw error;
  };
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = first ?? (await reader.read().catch(fail));
        first = undefined;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

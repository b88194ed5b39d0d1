/** Thrown by a route's `load`, or by the data that it gave, to answer with the error page of a status. */
export class HttpError extends Error {
  override readonly name: string = "HttpError";

  constructor(
    readonly status: number,
    readonly headers: Readonly<Record<string, string>> = {},
    message: string = `HTTP status ${status}`,
  ) {
    super(message);
  }
}

const REASONS: Readonly<Record<number, string>> = {
  400: "Bad Request",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  416: "Range Not Satisfiable",
  500: "Internal Server Error",
};

/** For a status without a page. It says nothing of the cause. */
export function plainResponse({ status, headers }: HttpError): Response {
  return new Response(`${status} ${REASONS[status] ?? "Error"}\n`, {
    status,
    headers: { ...headers, "content-type": "text/plain; charset=utf-8" },
  });
}

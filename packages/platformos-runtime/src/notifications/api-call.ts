import { hashFrom, isHash } from "@decant/core/values";
import { DataError } from "../database/data-error.js";
import { asStructure } from "../database/properties.js";
import { asText, type Data, entriesOf } from "../database/stored-values.js";
import { unescapeHtml } from "../unescape-html.js";
import type { NotificationTemplate } from "./template.js";

export type Fetch = (request: Request) => Promise<Response>;

export interface ApiCall {
  readonly url: string;
  readonly method: string;
  readonly headers?: Data | null;
  readonly body?: string | null;
}

export interface ApiResponse {
  readonly status: number;
  readonly headers: Data;
  readonly body: string;
}

const LARGEST_RESPONSE = 50 * 1024 * 1024;

export async function renderApiCall(template: NotificationTemplate): Promise<ApiCall> {
  // The values are unescaped only once the JSON is read, so a quote in one of them cannot add a header.
  const json = (await template.markup(["request_headers", "headers"])) || "null";
  const headers = json === "null" ? {} : asStructure(json);
  if (!isHash(headers)) throw new DataError("The headers of the API call are not a JSON object");
  return {
    url: await template.text("to"),
    method: (await template.text("request_type")) || "POST",
    headers: hashFrom(entriesOf(headers).map(([name, value]) => [name, unescapeHtml(asText(value ?? ""))])),
    body: (await template.body()).trim(),
  };
}

/** Any status is an answer, and a redirect is not followed. Without an answer, it throws a `DataError`. */
export async function sendApiCall(call: ApiCall, fetch: Fetch | undefined, seconds: number): Promise<ApiResponse> {
  if (!/^https?:\/\//i.test(call.url)) throw new DataError(`${JSON.stringify(call.url)} is not an HTTP address`);
  if (!fetch) throw new DataError(`Outgoing HTTP is off, so nothing was sent to ${withoutSecrets(call.url)}`);
  try {
    const method = call.method.toUpperCase();
    const response = await fetch(
      new Request(call.url, {
        method,
        headers: entriesOf(call.headers ?? {}).map(([name, value]): [string, string] => [name, asText(value ?? "")]),
        body: method === "GET" || method === "HEAD" ? null : call.body || null,
        redirect: "manual",
        signal: AbortSignal.timeout(seconds * 1000),
      }),
    );
    return { status: response.status, headers: hashFrom([...response.headers]), body: await readBody(response) };
  } catch (error) {
    const { message, cause } = error as Error;
    const reason = cause instanceof Error ? cause.message : message;
    throw new DataError(`The call to ${withoutSecrets(call.url)} failed: ${reason}`);
  }
}

async function readBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > LARGEST_RESPONSE) throw new Error(`the answer is larger than ${LARGEST_RESPONSE / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Errors are logged, and keys often stand in the query or before the host. */
function withoutSecrets(url: string): string {
  return url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//");
}

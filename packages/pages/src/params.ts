import { LiquidError, parseJson } from "@decant/core";
import { isHash, setHashEntry } from "@decant/core/values";
import { HttpError } from "./http-error.js";

type Params = Record<string, unknown>;

const MOST_PARAMS = 4096;
const DEEPEST = 32;

/** Reads names such as `order[items][][id]` as Rails does. */
export function nestedParams(pairs: Iterable<readonly [string, unknown]>): Params {
  const params: Params = {};
  let count = 0;
  for (const [name, value] of pairs) {
    const [, head = name, brackets = ""] = /^([^[]+)((?:\[[^[\]]*\])+)$/.exec(name) ?? [];
    const keys = [head, ...(brackets === "" ? [] : brackets.slice(1, -1).split("]["))];
    if (++count > MOST_PARAMS) throw new HttpError(400, {}, `A request can have ${MOST_PARAMS} parameters at most`);
    if (keys.length > DEEPEST) throw new HttpError(400, {}, `Parameters can nest ${DEEPEST} deep at most`);
    if (name !== "") put(params, keys, value);
  }
  return params;
}

/** Gives the container with the value in it. One of another kind is replaced. */
function put(container: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (key !== "") {
    const hash = isHash(container) ? (container as Params) : {};
    setHashEntry(hash, key, put(Object.hasOwn(hash, key) ? hash[key] : undefined, rest, value));
    return hash;
  }
  const items: unknown[] = Array.isArray(container) ? container : [];
  // A key that the last item has already starts the next item.
  if (rest[0] && isHash(items.at(-1)) && !holds(items.at(-1), rest)) put(items.at(-1), rest, value);
  else items.push(put(undefined, rest, value));
  return items;
}

function holds(container: unknown, [key, ...rest]: readonly string[]): boolean {
  if (key === undefined) return true;
  return isHash(container) && Object.hasOwn(container, key) && holds((container as Params)[key], rest);
}

interface Body {
  readonly params: Params;
  /** As it was sent, unless it has several parts. Webhooks sign this. */
  readonly text: string;
}

/** Reads a form or JSON of at most `limit` bytes. A body that is faulty or longer is an `HttpError`. */
export async function readBody(request: Request, limit: number): Promise<Body> {
  const bytes = await limitedBytes(request, limit);
  const type = request.headers.get("content-type") ?? "";
  if (/^multipart\/form-data/i.test(type)) return { params: await multipartParams(bytes, type), text: "" };
  const text = new TextDecoder().decode(bytes);
  if (/^application\/(?:[\w.-]+\+)?json\b/i.test(type)) return { params: jsonParams(text), text };
  const isForm = /^application\/x-www-form-urlencoded/i.test(type);
  return { params: isForm ? nestedParams(new URLSearchParams(text)) : {}, text };
}

async function limitedBytes({ body, headers }: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = (): HttpError => new HttpError(413, {}, `The body of a request can have ${limit} bytes at most`);
  if (Number(headers.get("content-length")) > limit) throw tooLarge();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function jsonParams(text: string): Params {
  try {
    const value = text.trim() === "" ? {} : parseJson(text);
    return isHash(value) ? (value as Params) : { _json: value };
  } catch (error) {
    if (!(error instanceof LiquidError)) throw error;
    throw new HttpError(400, {}, `${error.reason} at line ${error.line}, column ${error.column}`);
  }
}

/** A file is described, and not kept. */
async function multipartParams(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<Params> {
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData().catch(() => {
    throw new HttpError(400, {}, "The multipart body is faulty");
  });
  const pairs: [string, unknown][] = [];
  form.forEach((value, name) => {
    if (typeof value === "string") pairs.push([name, value]);
    else if (value.name)
      pairs.push([name, { original_filename: value.name, content_type: value.type, size: value.size }]);
  });
  return nestedParams(pairs);
}

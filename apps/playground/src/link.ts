// A link's fragment is `v1.` and the draft as JSON, compressed with zlib, in base64url. The checksum of zlib shows damage.
import type { Draft, PartialFile } from "./draft.js";
import { isFlavorName } from "./flavors.js";

const VERSION = 1;

/** A short link can inflate to far more than a page can hold. */
const MOST_BYTES = 8_000_000;

/** Its message is for the visitor. */
export class LinkError extends Error {}

export async function writeFragment({ flavor, template, partials, data }: Draft): Promise<string> {
  const json = new Blob([JSON.stringify({ flavor, template, partials, data })]);
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
  return `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Fails with a `LinkError`. */
export async function readFragment(fragment: string): Promise<Draft> {
  const [, version = VERSION, payload = ""] = /^v(\d{1,4})\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) !== VERSION)
    throw new LinkError(`This link has format ${version}, and this playground reads format ${VERSION}.`);
  try {
    return checked(JSON.parse(await inflate(payload)));
  } catch (thrown) {
    throw thrown instanceof LinkError ? thrown : new LinkError("This link is damaged, perhaps cut short.");
  }
}

async function inflate(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.terminate();
      else controller.enqueue(chunk);
    },
  });
  const compressed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
  const inflated = compressed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
  const text = await new Response(inflated).text();
  if (size > MOST_BYTES) throw new LinkError("This link holds more than the playground can open.");
  return text;
}

function checked({ flavor, template, partials, data }: Record<string, unknown>): Draft {
  const isText = typeof template === "string" && typeof data === "string";
  if (!isText || !isFlavorName(flavor) || !Array.isArray(partials) || !partials.every(isPartial))
    throw new LinkError("This link holds something other than a playground's files.");
  return { flavor, template, partials, data };
}

function isPartial(value: Partial<PartialFile> | null): value is PartialFile {
  return typeof value?.name === "string" && typeof value.text === "string";
}

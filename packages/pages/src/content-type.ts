import { lookup } from "mrmime";

/** Common on the web, and missing from the table of registered types. */
const UNREGISTERED: ReadonlyMap<string, string> = new Map([
  ["ico", "image/x-icon"],
  ["eot", "application/vnd.ms-fontobject"],
]);

export function contentTypeOf(path: string): string | undefined {
  const extension = /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  const type: unknown = UNREGISTERED.get(extension) ?? lookup(extension);
  if (typeof type !== "string") return undefined;
  return /^text\/|[/+](?:json|xml)$/.test(type) ? `${type}; charset=utf-8` : type;
}

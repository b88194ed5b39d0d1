// URLs as Jekyll treats them, by RFC 3986. `URL` follows the WHATWG's rules, which escape other characters.

import { percentEncode, tryDecodeComponent } from "@decant/core/internal";
import { stripEnd } from "@decant/core/values";

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const DEFAULT_PORTS: Readonly<Record<string, string>> = { http: ":80", https: ":443" };

const UNSAFE_IN_SEGMENT = /[^\w.~!$&'()*+,;=:@-]+/g;
const UNSAFE_IN_FRAGMENT = /[^\w.~!$&'()*+,;=:@/?-]+/g;
const UNSAFE_IN_QUERY = /[^\w.~!$'()*+,;=:@/?-]+/g;
const UNSAFE_ANYWHERE = /[^\w.~!$&'()*+,;=:@/?#[\]-]+/g;

export function isAbsolute(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url);
}

/** Bytes that are not UTF-8 stay escaped. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => tryDecodeComponent(run) ?? run);
}

/** For a file's path or a part of one, in which `%` and `#` are ordinary characters. */
export function escapePath(path: string): string {
  return percentEncode(path, UNSAFE_IN_FRAGMENT);
}

/** Escapes what no URL may hold, once, however much of it was escaped before. */
export function escapeUri(text: string): string {
  return reencode(text, UNSAFE_ANYWHERE);
}

export function normalizeUri(url: string): string {
  if (/^(?:\/[\w~-][\w.~-]*)*\/?$/.test(url)) return url;
  const [, scheme, authority, path = "", query, fragment] = PARTS.exec(url) as RegExpExecArray;
  const protocol = scheme?.toLowerCase();
  const segments = stripEnd(path)
    .split("/")
    .map((segment) => reencode(segment, UNSAFE_IN_SEGMENT));
  const pairs = query?.split("&").filter((pair) => pair !== "");
  return [
    protocol && `${protocol}:`,
    authority !== undefined && `//${normalizeAuthority(authority, protocol)}`,
    withoutDots(segments).join("/") || (protocol && Object.hasOwn(DEFAULT_PORTS, protocol) && "/"),
    pairs?.length && `?${pairs.map(normalizePair).join("&")}`,
    fragment && `#${reencode(fragment, UNSAFE_IN_FRAGMENT)}`,
  ]
    .filter(Boolean)
    .join("");
}

function normalizeAuthority(authority: string, protocol = ""): string {
  const at = authority.lastIndexOf("@") + 1;
  const host = authority.slice(at).toLowerCase();
  const port = Object.hasOwn(DEFAULT_PORTS, protocol) ? (DEFAULT_PORTS[protocol] as string) : "";
  const bare = port !== "" && host.endsWith(port) ? host.slice(0, -port.length) : host;
  const isInternational = /[^ -~]/.test(bare) && URL.canParse(`http://${bare}`);
  return authority.slice(0, at) + (isInternational ? new URL(`http://${bare}`).host : bare);
}

/** An escaped `+` or `;` means something else than a bare one, and so stays escaped. */
function normalizePair(pair: string): string {
  const pieces = pair.split(/(%2B|%3B)/i);
  return pieces.map((piece, index) => (index % 2 ? piece.toUpperCase() : reencode(piece, UNSAFE_IN_QUERY))).join("");
}

function withoutDots(segments: readonly string[]): string[] {
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment === ".." && (kept.length > 1 || kept[0] !== "")) kept.pop();
    if (segment !== "." && segment !== "..") kept.push(segment);
    else if (index === segments.length - 1) kept.push("");
  }
  return kept;
}

function reencode(text: string, unsafe: RegExp): string {
  return percentEncode(percentDecode(text).normalize("NFC"), unsafe);
}

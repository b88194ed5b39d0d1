import type { Context } from "../render/context.js";
import { CHUNK_LENGTH, TextBuilder } from "./text-builder.js";

const SPECIAL = /["&'<>]/;

export function escapeHtml(text: string, context: Context): string {
  if (text.length <= CHUNK_LENGTH) return escapeChunk(text);
  const escaped = new TextBuilder(context);
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) escaped.add(escapeChunk(text.slice(at, at + CHUNK_LENGTH)));
  return escaped.toString();
}

function escapeChunk(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let escaped = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const entity = entityFor(text.charCodeAt(at));
    if (entity === undefined) continue;
    escaped += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return escaped + text.slice(copied);
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 34:
      return "&quot;";
    case 38:
      return "&amp;";
    case 39:
      return "&#39;";
    case 60:
      return "&lt;";
    case 62:
      return "&gt;";
    default:
      return undefined;
  }
}

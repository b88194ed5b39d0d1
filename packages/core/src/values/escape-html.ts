import type { Context } from "../render/context.js";
import { CHUNK_LENGTH, TextBuilder } from "./text-builder.js";

const SPECIAL = /["&'<>]/g;

export function escapeHtml(text: string, context: Context): string {
  if (text.length <= CHUNK_LENGTH) return escapeChunk(text);
  const escaped = new TextBuilder(context);
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) escaped.add(escapeChunk(text.slice(at, at + CHUNK_LENGTH)));
  return escaped.toString();
}

function escapeChunk(text: string): string {
  let escaped = "";
  let copied = 0;
  // A failed search puts `lastIndex` back to 0.
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    escaped += text.slice(copied, at) + entityFor(text.charCodeAt(at));
    copied = at + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

function entityFor(code: number): string {
  switch (code) {
    case 34:
      return "&quot;";
    case 38:
      return "&amp;";
    case 39:
      return "&#39;";
    case 60:
      return "&lt;";
    default:
      return "&gt;";
  }
}

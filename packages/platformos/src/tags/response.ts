import { type Context, LiquidError } from "@decant/core";
import { percentEncode } from "@decant/core/internal";
import { after, forEach, hashKeys, isHash, member, toInteger, unwrapSafe } from "@decant/core/values";
import { hostOf } from "../host/host-of.js";
import { readJson } from "../values/parse-json.js";
import { textOf } from "../values/printing.js";
import { effectTag } from "./effect-tag.js";
import { OPERANDS } from "./markup.js";

export const redirectTo = effectTag(
  {
    name: "redirect_to",
    description: "Makes the response a redirect, with the status 302 unless another is given. The template goes on.",
    usage: "redirect_to '/path', status: 301",
    example: ["{% redirect_to '/teas', status: 301 %}", ""],
    markup: OPERANDS,
  },
  (target, settings, context) =>
    after(textOf(target, context), (address) => {
      if (address.trim() === "") throw new LiquidError("invalid-argument", "There is no address to redirect to");
      const { response } = hostOf(context);
      response.status = statusOf(settings.get("status") ?? 302, 300, 399, context);
      response.headers.set("location", percentEncoded(address.trim(), context));
    }),
);

/** Browsers drop line breaks and read a backslash as a slash, so either could change where an address leads. */
function percentEncoded(address: string, context: Context): string {
  context.reserve(9 * address.length);
  return percentEncode(address, /[^!-[\]-~]+/g);
}

export const responseStatus = effectTag(
  {
    name: "response_status",
    description: "Sets the status of the response.",
    usage: "response_status 404",
    example: ["{% response_status 404 %}", ""],
    markup: OPERANDS,
  },
  (status, _settings, context) => {
    hostOf(context).response.status = statusOf(status, 200, 599, context);
  },
);

function statusOf(value: unknown, least: number, most: number, context: Context): number {
  const status = Number(toInteger(value, context));
  if (status >= least && status <= most) return status;
  throw new LiquidError("invalid-argument", `The status must be from ${least} to ${most}`);
}

export const responseHeaders = effectTag(
  {
    name: "response_headers",
    description: "Sets headers of the response, from a hash or the JSON of one. A line break in one is an error.",
    usage: `response_headers '{"Name": "value"}'`,
    example: [`{% response_headers '{"Cache-Control": "no-store"}' %}`, ""],
    markup: OPERANDS,
  },
  (input, _settings, context) => {
    const given = unwrapSafe(input);
    const headers = typeof given === "string" ? readJson(given, context) : given;
    if (!isHash(headers)) throw new LiquidError("invalid-argument", "The headers must be a hash, or the JSON of one");
    return forEach(hashKeys(headers), (name) =>
      after(
        after(member(headers, name, context), (value) => textOf(value, context)),
        (text) => setHeader(String(name), text, context),
      ),
    );
  },
);

function setHeader(name: string, value: string, context: Context): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\u0080-\uFFFF]/.test(value))
    throw new LiquidError(
      "invalid-argument",
      `The header ${JSON.stringify(name.slice(0, 80))} has a character that no header can`,
    );
  context.retain(name.length + 3 * value.length);
  // A header is bytes.
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => String.fromCharCode(byte));
  hostOf(context).response.headers.set(name, bytes.join(""));
}

import { type Context, defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { after, magnitude } from "@decant/core/values";
import { hostOf } from "../../host/host-of.js";
import { fromBytes, joined } from "../encoding/bytes.js";
import { hashOf, invalid, quoted } from "../operands.js";
import { type SettledHash, snapshot } from "../snapshot.js";

const assetUrl = defineFilter({
  name: "asset_url",
  description: "The address of a file under `assets`.",
  example: ["{{ 'css/app.css' | asset_url }}", "/assets/css/app.css"],
  input: "string",
  returns: "string",
  apply: (path, context) => hostOf(context).assetUrl(path),
});

const assetPath = defineFilter({
  name: "asset_path",
  description: "Like `asset_url`, without the name of a server. Deprecated.",
  deprecated: { replacement: "asset_url" },
  example: ["{{ 'css/app.css' | asset_path }}", "/assets/css/app.css"],
  input: "string",
  returns: "string",
  apply: (path, context) =>
    hostOf(context)
      .assetUrl(path)
      .replace(/^(?:https?:)?\/\/[^/]*/, ""),
});

const assetNameToRawUrl = defineFilter({
  name: "asset_name_to_raw_url",
  description: "Like `asset_url`, without a query. Deprecated.",
  deprecated: { replacement: "asset_url" },
  example: ["{{ 'logo.svg' | asset_name_to_raw_url }}", "/assets/logo.svg"],
  input: "string",
  returns: "string",
  apply: (path, context) => hostOf(context).assetUrl(path).split("?", 1)[0],
});

const isTokenValid = defineFilter({
  name: "is_token_valid",
  description: "Whether the host knows the text as a current `temporary_token` of the user.",
  example: ["{{ 'guess' | is_token_valid: 1 }}", "false"],
  input: "string",
  parameters: [{ name: "user_id", type: "string" }],
  returns: "boolean",
  apply: (token, userId, context) => hostOf(context).isTokenValid?.(token, userId) ?? false,
});

const hcaptcha = defineFilter({
  name: "hcaptcha",
  description: "Whether the host accepts the answer to a captcha in a request's parameters.",
  example: ["{{ nil | hcaptcha }}", "false"],
  input: "any",
  returns: "boolean",
  apply: (parameters, context) =>
    after(
      snapshot(hashOf(parameters), context),
      (settled) => hostOf(context).isCaptchaSolved?.(settled as SettledHash) ?? false,
    ),
});

const verifyAccessKey = defineFilter({
  name: "verify_access_key",
  description: "Whether the host knows the text as an access key of the Partner Portal.",
  example: ["{{ 'guess' | verify_access_key }}", "false"],
  input: "string",
  returns: "boolean",
  apply: (key, context) => hostOf(context).isAccessKeyValid?.(key) ?? false,
});

const MEGABYTE = 2 ** 20;
const MOST_MEGABYTES = 50;

const downloadFile = defineFilter({
  name: "download_file",
  description: "The content of a file on the web. It fails unless the host allows outgoing HTTP.",
  input: "string",
  parameters: [{ name: "max_size", type: "number", default: 1, description: "In megabytes, up to 50" }],
  returns: "string",
  async apply(url, maxSize, context) {
    const megabytes = Number(magnitude(maxSize));
    if (!(megabytes > 0 && megabytes <= MOST_MEGABYTES))
      throw invalid(`The size must be above 0 and at most ${MOST_MEGABYTES} megabytes`);
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw invalid(`${quoted(url)} is not an HTTP address`);
    // A sync render fails here, before any request is made.
    await context.wait(Promise.resolve());
    const response = await context.wait(hostOf(context).http(new Request(url, { signal: context.signal ?? null })));
    return fromBytes(await bodyOf(response, megabytes, context), context);
  },
});

async function bodyOf(response: Response, megabytes: number, context: Context): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const parts: Uint8Array[] = [];
  try {
    if (!response.ok) throw new LiquidError("download-failed", `The server answered with status ${response.status}`);
    for (let size = 0; reader; ) {
      const { value } = await context.wait(reader.read());
      if (!value) break;
      size += value.length;
      if (size > megabytes * MEGABYTE)
        throw new LiquidError("download-failed", `The file is larger than ${megabytes} MB`);
      context.reserve(size);
      parts.push(value);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return joined(parts);
}

export const SERVICES: readonly FilterDefinition[] = [
  ...[assetUrl, assetPath, assetNameToRawUrl, downloadFile],
  ...[isTokenValid, hcaptcha, verifyAccessKey],
];

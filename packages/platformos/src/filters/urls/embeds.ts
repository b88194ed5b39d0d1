import { type Context, defineFilter, type FilterDefinition, SafeString } from "@decant/core";
import { after } from "@decant/core/values";
import { toBytes } from "../encoding/bytes.js";
import { attributesText } from "../html/attributes.js";
import { hashOf, invalid, optionsParameter } from "../operands.js";
import { type Entry, type SettledHash, settingsOf, settledEntries } from "../snapshot.js";

const PROVIDERS = [
  {
    provider: "YouTube",
    address:
      /^(?:(?:www|m)\.)?(?:youtu\.be\/|youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|(?:embed|shorts|live|v)\/))([\w-]+)/,
    player: "https://www.youtube.com/embed/",
  },
  {
    provider: "Vimeo",
    address: /^(?:(?:www|player)\.)?vimeo\.com\/(?:video\/|channels\/[\w-]+\/|groups\/[\w-]+\/videos\/)?(\d+)/,
    player: "https://player.vimeo.com/video/",
  },
  {
    provider: "Dailymotion",
    address: /^(?:www\.)?(?:dai\.ly|dailymotion\.com\/(?:embed\/)?video)\/([a-zA-Z\d]+)/,
    player: "https://www.dailymotion.com/embed/video/",
  },
];

function videoAt(url: string, attributes: Iterable<Entry>, context: Context): Record<string, unknown> | undefined {
  for (const { provider, address, player } of PROVIDERS) {
    const id = address.exec(url.trim().replace(/^(?:https?:)?\/\//, ""))?.[1];
    if (id === undefined) continue;
    const all = new Map<string, unknown>([
      ["src", player + id],
      ["frameborder", 0],
      ["allowfullscreen", "allowfullscreen"],
      ...attributes,
    ]);
    const code = new SafeString(`<iframe${attributesText(all, context)}></iframe>`);
    return { provider, url, video_id: id, embed_url: player + id, embed_code: code };
  }
  return undefined;
}

const videoParams = defineFilter({
  name: "video_params",
  description:
    "The `provider`, `url`, `video_id`, `embed_url` and `embed_code` of a video on YouTube, Vimeo or Dailymotion. Any other address gives an empty hash.",
  example: ["{{ 'https://vimeo.com/42' | video_params | hash_dig: 'video_id' }}", "42"],
  input: "string",
  returns: "any",
  apply: (url, context) => videoAt(url, [], context) ?? {},
});

const videoify = defineFilter({
  name: "videoify",
  description: "An `iframe` with the player for a video that `video_params` knows, or else no text.",
  example: [
    "{{ 'https://vimeo.com/42' | videoify: width: 320 }}",
    '<iframe src="https://player.vimeo.com/video/42" frameborder="0" allowfullscreen="allowfullscreen" width="320"></iframe>',
  ],
  input: "string",
  parameters: [optionsParameter({}, "attributes")],
  returns: "string",
  apply: (url, attributes, context) =>
    after(settingsOf(attributes, context), ({ entries }) => videoAt(url, entries, context)?.embed_code ?? ""),
});

/** What the largest code holds at the highest level of error correction. */
const MOST_BYTES = 1273;

const urlToQrcodeSvg = defineFilter({
  name: "url_to_qrcode_svg",
  description: "A QR code for the text, as an `svg` element, or as a `path` alone if `standalone` is false.",
  example: ["{{ 'tea' | url_to_qrcode_svg: standalone: false | slice: 1, 4 }}", "path"],
  input: "string",
  parameters: [
    optionsParameter({
      color: "string",
      module_size: "integer",
      shape_rendering: "string",
      viewbox: "boolean",
      standalone: "boolean",
      svg_attributes: "any",
    }),
  ],
  returns: "string",
  async apply(text, options, context) {
    const { encode } = await context.wait(import("uqr"));
    const settings = await settingsOf(options, context);
    const bytes = toBytes(text, context);
    if (bytes.length > MOST_BYTES) throw invalid(`A QR code holds ${MOST_BYTES} bytes at most`);
    context.work(1_000_000);
    const { data: rows, size } = encode([...bytes], { ecc: "H", border: 0 });
    const scale = settings.number("module_size", 11);
    const color = settings.text("color", "000").replace(/^(?=[\da-f]{3,8}$)/i, "#");
    const drawing = { d: rows.map(outline).join(""), fill: color, transform: `scale(${scale})` };
    const path = `<path${attributesText(Object.entries(drawing), context)}/>`;
    if (!settings.flag("standalone", true)) return new SafeString(path);
    const side = size * scale;
    const attributes = new Map([
      ...Object.entries({ version: "1.1", xmlns: "http://www.w3.org/2000/svg" }),
      ...Object.entries(settings.flag("viewbox") ? { viewBox: `0 0 ${side} ${side}` } : { width: side, height: side }),
      ["shape-rendering", settings.text("shape_rendering", "crispEdges")],
      ...settledEntries(hashOf(settings.entries.get("svg_attributes")) as SettledHash),
    ] as Entry[]);
    return new SafeString(`<svg${attributesText(attributes, context)}>${path}</svg>`);
  },
});

/** A rectangle for each run of dark modules. */
function outline(row: readonly boolean[], y: number): string {
  const runs = row.map(Number).join("").matchAll(/1+/g);
  return Array.from(runs, ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`).join("");
}

export const EMBEDS: readonly FilterDefinition[] = [videoParams, videoify, urlToQrcodeSvg];

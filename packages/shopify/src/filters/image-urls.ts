import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { after, mapEach, toText } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { pictureOf } from "../values/picture.js";
import { createRenditions, type Rendition, renditionUrl, sizedUrl } from "../values/rendition.js";
import { encodePart } from "../values/urls.js";

const LARGEST_SIDE = 5760;

const NO_IMAGE = "no-image.svg";

const SIZE = { name: "size", type: "string", optional: true } as const;
const LEGACY_OPTIONS = {
  name: "options",
  type: "keywords",
  keys: [
    { name: "crop", type: "string", optional: true },
    { name: "scale", type: "string", optional: true },
    { name: "format", type: "string", optional: true },
  ],
} as const;

export function legacyUrl(
  image: unknown,
  size: string | undefined,
  { crop, scale, format }: { crop?: string | undefined; scale?: string | undefined; format?: string | undefined },
  context: Context,
): MaybePromise<string> {
  const suffix = [
    crop && `_crop_${encodePart(crop)}`,
    /^[23]$/.test(scale ?? "") && `@${scale}x`,
    format === "pjpg" && ".progressive",
  ];
  return after(pictureOf(image, context), (picture) =>
    after(siteOf(context), ({ cdn }) =>
      sizedUrl(picture?.src ?? NO_IMAGE, size ?? "small", cdn, size ? suffix.filter(Boolean).join("") : ""),
    ),
  );
}

const legacy = (name: string, subject: string, defaultSize?: string): FilterDefinition =>
  defineFilter({
    name,
    description: `The address of ${subject} at a size such as \`large\` or \`400x\`. Shopify has deprecated it for \`image_url\`.`,
    deprecated: { replacement: "image_url", advice: "It takes a width or a height in place of a size." },
    example: [`{{ 'files/mug.jpg' | ${name}: '400x' }}`, "/cdn/shop/files/mug_400x.jpg?v=1"],
    input: "any",
    parameters: [SIZE, LEGACY_OPTIONS],
    returns: "string",
    apply: (image, size, options, context) => legacyUrl(image, size ?? defaultSize, options, context),
  });

const named = (name: string, subject: string, folder: string): FilterDefinition =>
  defineFilter({
    name,
    description: `The address of an image among ${subject}, at a size such as \`large\` or \`400x\`.`,
    example: [`{{ 'mug.jpg' | ${name} }}`, `/cdn/shop/${folder}/mug_small.jpg?v=1`],
    input: "string",
    parameters: [SIZE, LEGACY_OPTIONS],
    returns: "string",
    apply: (file, size, options, context) => legacyUrl(`${folder}/${file}`, size, options, context),
  });

export const ASSETS = "t/1/assets";

export const imageUrlFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "image_url",
    description:
      "The address of an image, or of the image of a product, variant, line item, collection, article or country. The arguments go into its query.",
    example: [
      "{{ 'files/mug.jpg' | image_url: width: 400, height: 300 }}",
      "/cdn/shop/files/mug.jpg?height=300&v=1&width=400",
    ],
    input: "any",
    parameters: [
      {
        name: "options",
        type: "keywords",
        keys: [
          "width",
          "height",
          "crop",
          "crop_left",
          "crop_top",
          "crop_width",
          "crop_height",
          "format",
          "pad_color",
          "quality",
        ].map((name) => ({ name, type: "any", optional: true }) as const),
      },
    ],
    returns: "string",
    apply: (image, options, context) =>
      after(pictureOf(image, context), (picture) => {
        if (!picture) throw new LiquidError("invalid-argument", "invalid url input");
        return after(changesIn(options, context), (changes) =>
          after(siteOf(context), ({ cdn }) => {
            const rendition = { picture, changes, cdn };
            const url = renditionUrl(rendition);
            context.retain(url.length);
            context.renderState(createRenditions).set(url, rendition);
            return url;
          }),
        );
      }),
  }),
  legacy("img_url", "an image, or that of a product, variant, line item, collection or article,"),
  legacy("product_img_url", "a product's image"),
  legacy("article_img_url", "an article's image"),
  legacy("collection_img_url", "a collection's image", "master"),
  named("asset_img_url", "the theme's assets", ASSETS),
  named("file_img_url", "the shop's files", "files"),
];

function changesIn(options: Readonly<Record<string, unknown>>, context: Context): MaybePromise<Rendition["changes"]> {
  const names = Object.keys(options);
  return after(
    mapEach(names, (name) => toText(options[name], context)),
    (values) => {
      const changes: Record<string, string> = {};
      for (const [index, name] of names.entries()) {
        const value = values[index] as string;
        const isSide = name === "width" || name === "height";
        if (value !== "")
          changes[name] = isSide ? String(Math.min(Math.trunc(Number.parseFloat(value)) || 0, LARGEST_SIDE)) : value;
      }
      return changes;
    },
  );
}

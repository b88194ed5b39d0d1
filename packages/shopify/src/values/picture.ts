import type { Context, MaybePromise } from "@decant/core";
import { after, findIndex, float, plainValue, property } from "@decant/core/values";
import { read } from "./shape.js";
import { TextDrop } from "./text-drop.js";

/** What the image filters know of an image. */
export interface Picture {
  /** A path on the shop's CDN, such as `files/mug.jpg`, or a whole URL. */
  readonly src: string;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  readonly alt?: string | undefined;
  /** Percentages from the left and the top. */
  readonly focalPoint?: { readonly x: number; readonly y: number } | undefined;
}

/** A symbol keeps it from templates. */
const PICTURE: unique symbol = Symbol("picture");

/** The `image` object, which prints as its path. */
export class ImageDrop extends TextDrop {
  readonly [PICTURE]: Picture;

  constructor(picture: Picture) {
    super();
    this[PICTURE] = picture;
  }

  get src(): this {
    return this;
  }

  get preview_image(): ImageDrop {
    return this;
  }

  get media_type(): string {
    return "image";
  }

  get alt(): string {
    return this[PICTURE].alt ?? "";
  }

  get width(): number | undefined {
    return this[PICTURE].width;
  }

  get height(): number | undefined {
    return this[PICTURE].height;
  }

  get aspect_ratio(): unknown {
    const { width = 1, height = 1 } = this[PICTURE];
    return float(width / height);
  }

  get presentation(): { focal_point: FocalPoint } {
    const { x = 50, y = 50 } = this[PICTURE].focalPoint ?? {};
    return { focal_point: new FocalPoint(x, y) };
  }

  override valueOf(): string {
    return this[PICTURE].src;
  }
}

export class FocalPoint extends TextDrop {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  override valueOf(): string {
    return `${float(this.x)}% ${float(this.y)}%`;
  }
}

const HOLDERS = ["preview_image", "featured_image", "image"];
const IMAGE = {
  src: "any",
  width: "number",
  height: "number",
  alt: "text",
  presentation: { focal_point: { x: "number", y: "number" } },
} as const;

/** The image that a value is or has. One without a description takes its owner's title. */
export function pictureOf(value: unknown, context: Context, depth = 0): MaybePromise<Picture | undefined> {
  if (value instanceof ImageDrop) return value[PICTURE];
  if (typeof value === "string") return value === "" ? undefined : { src: value };
  if (typeof value !== "object" || value === null || depth > 2) return undefined;
  return after(read(value, IMAGE, context), ({ src, presentation, ...rest }) => {
    const { x, y } = presentation.focal_point;
    const path = plainValue(src);
    if (typeof path !== "string") return heldPicture(value, context, depth);
    return { ...rest, src: path, focalPoint: x === undefined || y === undefined ? undefined : { x, y } };
  });
}

function heldPicture(owner: object, context: Context, depth: number): MaybePromise<Picture | undefined> {
  let held: Picture | undefined;
  const holds = (key: string): unknown =>
    after(
      after(property(owner, key, context), (image) => pictureOf(image, context, depth + 1)),
      (picture) => {
        held = picture;
        return picture;
      },
    );
  return after(findIndex(HOLDERS, holds), () =>
    after(read(owner, { title: "text", iso_code: "text", name: "text" }, context), ({ title, iso_code, name }) => {
      if (held) return held.alt ? held : { ...held, alt: title };
      const isCountry = /^[A-Z]{2}$/.test(iso_code);
      return isCountry ? { src: `flags/${iso_code.toLowerCase()}.svg`, width: 640, height: 480, alt: name } : undefined;
    }),
  );
}

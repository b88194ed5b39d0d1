import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { after, escapeHtml, mapEach, member, toList, toText } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { rounded } from "../values/color.js";
import { element, openTag, withoutTags } from "../values/html.js";
import { pictureOf } from "../values/picture.js";
import { renditionUrl } from "../values/rendition.js";
import { richTextHtml, safeUrl } from "../values/rich-text.js";
import { numberOf, read } from "../values/shape.js";
import { formatDate, formatNamedDate, isoTime } from "./dates.js";
import { toJson } from "./json.js";
import { video } from "./media.js";

/** A metafield's value as HTML without tags, and as an element. */
interface Shown {
  readonly text: string;
  readonly html: string;
}

interface Options {
  readonly field?: string | undefined;
  readonly list_format?: string | undefined;
}

const TEXT = "single_line_text_field";
const UNITS: ReadonlyMap<string, string> = new Map([
  ["ml", "mL"],
  ["l", "L"],
]);

function show(type: string, value: unknown, options: Options, context: Context): MaybePromise<Shown> {
  const named = { class: `metafield-${type}` };
  const inside = (name: string, text: string, attributes = {}): Shown => ({
    text,
    html: element(name, { ...attributes, ...named }, text, context),
  });
  const withText = (source: unknown, use: (text: string) => Shown): MaybePromise<Shown> =>
    after(read(source, "text", context), (text) => use(escapeHtml(text, context)));

  switch (type) {
    case `list.${TEXT}`:
    case "list.metaobject_reference":
      return list(type.slice("list.".length), value, options, context);
    case "metaobject_reference":
      return after(read(member(value, options.field, context), { value: "any" }, context), (field) =>
        show(TEXT, field.value, options, context),
      );
    case "collection_reference":
    case "page_reference":
    case "product_reference":
    case "variant_reference":
      return after(read(value, { url: "text", title: "text" }, context), ({ url, title }) =>
        inside("a", escapeHtml(title, context), { href: url }),
      );
    case "file_reference":
      return file(value, context);
    case "url":
      return after(toText(value, context), (url) => ({
        ...inside("a", escapeHtml(url.replace(/^https?:\/\//, ""), context), { href: safeUrl(url) }),
        text: escapeHtml(url, context),
      }));
    case "date":
      return after(formatDate(value, "%Y-%m-%d", context), (datetime) =>
        withText(formatNamedDate(value, "date", context), (text) => inside("time", text, { datetime })),
      );
    case "date_time":
      return withText(formatDate(value, "%b %-d, %Y, %-I:%M %P", context), (text) =>
        inside("time", text, { datetime: isoTime(value, context) }),
      );
    case "json":
      return after(toJson(value, context), (json) => inside("script", json, { type: "application/json" }));
    case "money":
      return after(siteOf(context), (site) =>
        inside("span", site.moneyWithCurrency.format(numberOf(value, context) ?? 0)),
      );
    case "rating":
      return withText(
        after(member(value, "rating", context), (rating) => rating ?? value),
        (text) => inside("span", text),
      );
    case "dimension":
    case "volume":
    case "weight":
      return after(read(value, { value: "number", unit: "text" }, context), (measure) => {
        const [amount, unit] = [
          `${rounded(measure.value ?? 0, 2)} `,
          escapeHtml(UNITS.get(measure.unit) ?? measure.unit, context),
        ];
        const parts = `<span class="metafield-${type}_value">${amount}</span><span class="metafield-${type}_unit">${unit}</span>`;
        return { ...inside("span", parts), text: amount + unit };
      });
    case "rich_text_field":
      return after(toText(value, context), (json) => {
        const html = richTextHtml(json, context);
        return { ...inside("div", html), text: withoutTags(html) };
      });
    case "multi_line_text_field":
      return withText(value, (text) => ({ ...inside("span", text.replace(/\r?\n/g, "<br />\n")), text }));
    default:
      if (type.startsWith("list."))
        throw new LiquidError("invalid-argument", `Metafields of the type '${type.slice(0, 80)}' are not supported`);
      return withText(value, (text) => inside("span", text));
  }
}

function list(type: string, value: unknown, options: Options, context: Context): MaybePromise<Shown> {
  const shown = after(toList(value, context), (items) => {
    context.reserve(64 * items.length);
    return mapEach(items, (item) => show(type, item, options, context));
  });
  return after(shown, (items) => {
    const texts = items.map(({ text }) => text);
    const content = texts.map((text) => `<li class="metafield-${TEXT}">${text}</li>`).join("");
    return {
      text: new Intl.ListFormat("en").format(texts),
      html: element(
        options.list_format === "ordered" ? "ol" : "ul",
        { class: `metafield-${TEXT}-array` },
        content,
        context,
      ),
    };
  });
}

function file(value: unknown, context: Context): MaybePromise<Shown> {
  const named = { class: "metafield-file_reference" };
  return after(
    read(value, { media_type: "text", url: "text", sources: [{ url: "text" }] }, context),
    ({ media_type: type, url, sources }) =>
      after(pictureOf(value, context), (picture) =>
        after(siteOf(context), ({ cdn }) => {
          const src = picture && renditionUrl({ picture, changes: {}, cdn });
          const text = escapeHtml(url || sources[0]?.url || src || "", context);
          if (type === "video") return after(video(value, { "aria-label": null }, context), (html) => ({ text, html }));
          if (url === "")
            return {
              text,
              html: openTag("img", { src, alt: picture?.alt || null, loading: "lazy", ...named }, context),
            };
          return {
            text,
            html: element(
              "a",
              { href: url, ...named },
              src ? openTag("img", { src, loading: "lazy" }, context) : text,
              context,
            ),
          };
        }),
      ),
  );
}

const metafieldFilter = (form: keyof Shown, name: string, description: string): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ product.metafields.custom.care | ${name} }}`, ""],
    input: "any",
    parameters: [
      {
        name: "options",
        type: "keywords",
        keys: [
          { name: "field", type: "string", optional: true, description: "The field that stands for a metaobject." },
          ...(form === "html"
            ? [
                {
                  name: "list_format",
                  type: "string",
                  optional: true,
                  description: "`ordered` numbers a list.",
                } as const,
              ]
            : []),
        ],
      },
    ],
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply: (metafield, options, context) =>
      after(read(metafield, { type: "text", value: "any" }, context), ({ type, value }) =>
        value === undefined ? "" : after(show(type, value, options, context), (shown) => shown[form]),
      ),
  });

export const metafieldFilters: readonly FilterDefinition[] = [
  metafieldFilter("html", "metafield_tag", "A metafield as the element that suits its type."),
  metafieldFilter("text", "metafield_text", "A metafield as text, escaped for HTML. A list becomes a sentence."),
];

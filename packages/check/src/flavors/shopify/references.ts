import type { Expression } from "@decant/core";
import { type Data, entriesOf, valueAt } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";
import { namesIn, type QuotedText, quotedText, type Reference, textsInto } from "../../resources/references.js";
import { dataOf, isSectionList } from "./theme.js";

const ASSET_FILTERS = new Set(["asset_url", "asset_img_url", "inline_asset_content"]);

const TARGETS = {
  section: { kind: "partial", noun: "section", folder: "sections", ending: ".liquid" },
  sections: { kind: "partial", noun: "section group", folder: "sections", ending: ".json" },
  layout: { kind: "layout", noun: "layout", folder: "layout", ending: ".liquid" },
  content_for: { kind: "partial", noun: "block", folder: "blocks", ending: ".liquid" },
  render: { kind: "partial", noun: "snippet", folder: "snippets", ending: ".liquid" },
} as const;

export function namesFor(tag: string, paths: ReadonlySet<string>): string[] {
  const { folder, ending } = TARGETS[Object.hasOwn(TARGETS, tag) ? (tag as keyof typeof TARGETS) : "render"];
  return namesIn(paths, folder, ending);
}

export function referencesOf(file: SourceFile, paths: ReadonlySet<string>): Reference[] {
  const to = (target: keyof typeof TARGETS, text: QuotedText | undefined): Reference[] => {
    if (!text?.value) return [];
    const { kind, noun, folder, ending } = TARGETS[target];
    const { value: name, start, end } = text;
    return [
      { kind, noun, name, start, end, paths: [`${folder}/${name}${ending}`], known: () => namesFor(target, paths) },
    ];
  };
  if (isSectionList(file.path)) {
    const root = dataOf(file)?.root;
    const types = entriesOf(valueAt(root, "sections")).map(({ value }) => textOf(valueAt(value, "type")));
    // Shopify has sections of its own, to hold apps' blocks and generated ones.
    const named = types.filter((type) => type?.value !== "apps" && type?.value !== "_blocks");
    return [...to("layout", textOf(valueAt(root, "layout"))), ...named.flatMap((type) => to("section", type))];
  }
  if (file.type !== "liquid") return [];
  const ofTags = file.liquid.nodes("tag").flatMap(({ name, markup, isInvalid }) => {
    const text = isInvalid || (name !== "layout" && name !== "sections") ? undefined : quotedText(markup as Expression);
    return text?.value === "none" ? [] : to(name as "layout" | "sections", text);
  });
  return [...ofTags, ...textsInto(file, ASSET_FILTERS).flatMap((text) => asset(text, paths))];
}

function textOf(data: Data | undefined): QuotedText | undefined {
  return data?.kind === "scalar" && typeof data.value === "string" ? (data as QuotedText) : undefined;
}

function asset({ value: name, start, end }: QuotedText, paths: ReadonlySet<string>): Reference[] {
  if (name === "") return [];
  // Shopify renders `a.css.liquid` as `a.css`, and once compiled `a.scss` to `a.scss.css` and `a.css`.
  const stems = [name, name.replace(/(?:\.scss)?\.css$/, ".scss")].map(
    (stem) => `assets/${stem.replace(/[?#].*/, "")}`,
  );
  const known = (): string[] => namesIn(paths, "assets");
  return [
    { kind: "asset", noun: "asset", name, start, end, known, paths: stems.flatMap((stem) => [stem, `${stem}.liquid`]) },
  ];
}

import type { Settings } from "../../values/settings.js";
import { escapeXml } from "../../values/text.js";
import { madeSheet } from "../front-matter.js";
import { Page } from "../page.js";
import type { Site } from "../site.js";

/** Adds a page without a layout. Its text is made after all documents have been converted. */
export function addPage(site: Site, path: string, data: Settings, generate: (page: Page) => string): void {
  const name = path.replace(/^\//, "");
  const page: Page = new Page(site, madeSheet(name, { layout: null, ...data }), name, {
    generate: () => generate(page),
  });
  site.pages.push(page);
}

type Attributes = Readonly<Record<string, string | undefined>>;

/** An XML element around markup, or an empty one. Attributes without a value are left out. */
export function element(name: string, attributes: Attributes, markup?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${markup === undefined ? " />" : `>${markup}</${name}>`}`;
}

/** An XML element around text, or nothing if there is no text. */
export function textElement(name: string, text: string | undefined, attributes: Attributes = {}): string {
  return text === undefined ? "" : element(name, attributes, escapeXml(text));
}

export function stylesheetInstruction(type: string, url: string): string {
  return `<?xml-stylesheet type="${type}" href="${escapeXml(url)}"?>`;
}

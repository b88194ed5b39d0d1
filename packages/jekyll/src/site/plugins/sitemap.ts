// jekyll-sitemap: sitemap.xml and robots.txt, unless the site has its own.
import { posix } from "node:path";
import type { Site } from "../site.js";
import { addPage, stylesheetInstruction, textElement } from "./generated.js";

const NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";
const LISTED_EXTENSIONS = [".htm", ".html", ".xhtml", ".pdf"];

export function sitemap(site: Site): void {
  const urls = new Set([...site.pages, ...site.staticFiles].map(({ url }) => url));
  const absolute = (url: string): string => site.renderer.filter(url, "absolute_url");
  if (!urls.has("/sitemap.xml")) {
    const style = urls.has("/sitemap.xsl") ? `${stylesheetInstruction("text/xsl", absolute("/sitemap.xsl"))}\n` : "";
    const schema = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NAMESPACE} ${NAMESPACE}/sitemap.xsd"`;
    const entry = ([url, time]: Location): string => {
      const modified = time ? `${textElement("lastmod", site.renderer.filter(time, "date_to_xmlschema"))}\n` : "";
      return `<url>\n${textElement("loc", absolute(url.replaceAll("/index.html", "/")))}\n${modified}</url>\n`;
    };
    addPage(site, "sitemap.xml", {}, () => {
      const entries = locations(site).map(entry).join("");
      return `<?xml version="1.0" encoding="UTF-8"?>\n${style}<urlset ${schema} xmlns="${NAMESPACE}">\n${entries}</urlset>\n`;
    });
  }
  if (!urls.has("/robots.txt")) addPage(site, "robots.txt", {}, () => `Sitemap: ${absolute("sitemap.xml")}\n`);
}

type Location = readonly [url: string, modified: unknown];

function locations({ collections, pages, staticFiles }: Site): Location[] {
  const documents = [...collections.values()]
    .filter(({ isWritten }) => isWritten)
    .sort((left, right) => (left.label < right.label ? -1 : 1))
    .flatMap((collection) => collection.documents)
    .filter(({ data }) => data.sitemap !== false);
  const html = pages.filter(
    ({ isHtml, url, listed }) => (isHtml || url.endsWith("/")) && listed.sitemap !== false && url !== "/404.html",
  );
  const files = staticFiles.filter(
    ({ path, data }) =>
      LISTED_EXTENSIONS.includes(posix.extname(path)) && data.sitemap !== false && posix.basename(path) !== "404.html",
  );
  return [
    ...documents.map(({ url, data, date }): Location => [url, data.last_modified_at || date]),
    ...html.map(({ url, listed }): Location => [url, listed.last_modified_at]),
    ...files.map(({ path, modified }): Location => [path, modified]),
  ];
}

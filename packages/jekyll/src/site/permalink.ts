import { posix } from "node:path";
import { escapePath, percentDecode } from "../values/uri.js";

export const POST_PERMALINKS: ReadonlyMap<string, string> = new Map([
  ["none", "/:categories/:title:output_ext"],
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["ordinal", "/:categories/:year/:y_day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext"],
]);

/** How the site's permalink style ends the URLs of pages and collections. */
export function permalinkEnding(style: string): string {
  if (style === "pretty" || style.endsWith("/")) return "/";
  return ["date", "ordinal", "none"].includes(style) || style.endsWith(":output_ext") ? ":output_ext" : "";
}

/** Fills in the placeholders that the table has, and leaves any others. */
export function filledUrl(template: string, values: Readonly<Record<string, string>>): string {
  const placeholders = new RegExp(`:(${Object.keys(values).join("|")})`, "g");
  return tidyUrl(template.replace(placeholders, (_all, name: string) => escapePath(values[name] as string)));
}

export function tidyUrl(url: string): string {
  return `/${url}`.replaceAll("..", "/").replaceAll("./", "").replace(/\/+/g, "/");
}

/** The file that serves the URL, as a path from the destination, which no URL leads out of. */
export function outputPath(url: string, extension = ""): string {
  const path = percentDecode(url);
  const file = path.endsWith("/") ? `${path}index` : path;
  const inside = posix.join("/", (file.endsWith(extension) ? file : file + extension).replace(/[\\\0]/g, "/"));
  return (inside.endsWith("/") ? `${inside}index.html` : inside).slice(1);
}

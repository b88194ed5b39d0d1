import { entriesOf } from "../../data/tree.js";
import { namesIn } from "../../resources/references.js";
import { type ObjectShape, platformShapes, type Shape, type Shapes } from "../../shapes/shape.js";
import type { Site } from "./site.js";

const OBJECTS = platformShapes({
  jekyll: "environment version",
  paginator: `first_page first_page_path last_page last_page_path next_page next_page_path page page_path page_trail
    per_page posts previous_page previous_page_path total_pages total_posts`,
  theme: "authors dependencies description metadata root runtime_dependencies version",
});

const PAGE = "categories collection content date dir excerpt id layout name next path previous slug tags title url";
const SITE =
  "baseurl categories collections documents html_files html_pages pages related_posts static_files tags time url";

/** Front matter, configuration and plugins can add anything to these, so they serve only to complete names. */
function extensible(names: readonly string[], known: Readonly<Record<string, Shape>> = {}): ObjectShape {
  const properties = new Map([...names.map((name) => [name, undefined] as const), ...Object.entries(known)]);
  return { kind: "object", properties, knows: "some", isFixed: true };
}

export function globalsOf(site: Site): Shapes {
  const page = extensible(PAGE.split(" "));
  const data = extensible(namesIn(site.paths, site.data).map((name) => name.replace(/[./].*/, "")));
  const settings = entriesOf(site.config).map(({ key }) => key);
  const posts: Shape = { kind: "list", item: page };
  return new Map<string, Shape | undefined>([
    ...Object.entries(OBJECTS),
    ["site", extensible([...SITE.split(" "), ...settings, ...site.collections], { data, posts })],
    ["page", page],
    ...["layout", "content", "highlighter_prefix", "highlighter_suffix"].map((name) => [name, undefined] as const),
  ]);
}

// jekyll-paginate: one copy of an index.html for each page of posts.
import { posix } from "node:path";
import { Page } from "../page.js";
import type { Site } from "../site.js";

export function paginate(site: Site): void {
  const perPage = Number.parseInt(site.setting("paginate"), 10);
  if (!(perPage > 0)) return;
  const pattern = site.setting("paginate_path").replace(/^\/?/, "/");
  const first = templateFor(pattern, site);
  if (!first) {
    site.warn(`Nothing is paginated, since no index.html lies in or above the folder of ${pattern}`);
    return;
  }

  const posts = site.posts.documents
    .filter(({ data }) => !data.hidden)
    .map(({ variables }) => variables)
    .reverse();
  const total = Math.ceil(posts.length / perPage);
  const pathOf = (number: number): string => (number === 1 ? first.url : pattern.replace(":num", String(number)));
  for (let number = 1; number <= total; number++) {
    const page: Page = number === 1 ? first : new Page(site, first.sheet, first.path, { folder: pathOf(number) });
    page.paginator = {
      page: number,
      per_page: perPage,
      posts: posts.slice((number - 1) * perPage, number * perPage),
      total_posts: posts.length,
      total_pages: total,
      previous_page: number > 1 ? number - 1 : null,
      previous_page_path: number > 1 ? pathOf(number - 1) : null,
      next_page: number < total ? number + 1 : null,
      next_page_path: number < total ? pathOf(number + 1) : null,
    };
    if (page !== first) site.pages.push(page);
  }
}

/** The nearest index.html on the way up from the pages' folder. */
function templateFor(pattern: string, { pages }: Site): Page | undefined {
  const parent = posix.join(posix.dirname(pattern), "/");
  return pages
    .filter(({ name, path }) => name === "index.html" && parent.startsWith(posix.join("/", posix.dirname(path), "/")))
    .sort((left, right) => right.path.length - left.path.length)[0];
}

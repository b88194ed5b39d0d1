import { type Context, defineTag, type Expression, LiquidError, type MaybePromise } from "@decant/core";
import { after, finishing, hashFrom, hashKeys, isHash, type Lambda, member, toList } from "@decant/core/values";
import { requestOf } from "../render/request.js";
import { siteOf } from "../render/site.js";
import { AFRESH, ListDrop, Listing } from "../values/listing.js";
import { numberOf } from "../values/shape.js";
import { withQuery } from "../values/urls.js";
import { grammar, optionValue, type PaginateCall } from "./markup.js";

const DEFAULT_SIZE = 20;
const LARGEST_PAGE = 250;
const MOST_ITEMS = 25_000;
const DEFAULT_WINDOW = 3;

export const paginate = defineTag<PaginateCall>({
  name: "paginate",
  description:
    "Within its body, the list holds only the items of the current page, and `paginate` describes the pages. A page has at most 250 items.",
  usage: "paginate list by size, window_size: number",
  example: [
    "{% assign list = 'a,b,c' | split: ',' %}{% paginate list by 2 %}{{ list | join }} of {{ paginate.items }}{% endpaginate %}",
    "a b of 3",
  ],
  grammar,
  markup: { rule: "PaginateCall", lax: "laxPaginateCall" },
  body: "block",
  scope: () => ({ binds: ["paginate"] }),
  lower({ markup: { list, size, options }, body }, ir) {
    const operands = [list, size, optionValue(options, "window_size")].map((node) =>
      node ? ir.expression(node) : ir.constant(null),
    );
    const renderBody = ir.lambda(["paginate"], () => ir.capture(ir.block(body)));
    return ir.write(ir.call(paginated, [...operands, ir.constant(namesIn(list)), renderBody]));
  },
});

/** The names in the path, if it has nothing else. */
function namesIn(list: Expression): string[] {
  const steps = list.kind === "variable" ? list.path : [];
  const names = steps.flatMap((step) => (step.kind === "name" || step.kind === "literal" ? [String(step.value)] : []));
  return names.length === steps.length ? names : [];
}

function paginated(
  list: unknown,
  size: unknown,
  window: unknown,
  path: readonly string[],
  body: Lambda,
  context: Context,
): unknown {
  const pageSize = Math.min(Math.trunc(numberOf(size, context) ?? DEFAULT_SIZE), LARGEST_PAGE);
  if (!(pageSize >= 1)) throw new LiquidError("invalid-argument", "The size of a page must be 1 or more");
  const known = Listing.behind(list);
  const listed = known ?? after(toList(list || null, context), (items) => Listing.of(items, (item) => item));
  return after(listed, (listing) =>
    after(describePages(listing, pageSize, numberOf(window, context) ?? DEFAULT_WINDOW, context), (pages) => {
      const turnBack = listing.turnTo(pages.current_offset, pageSize);
      const page = list instanceof ListDrop ? list[AFRESH]() : listing.items;
      // A drop asks its listing each time. A variable or a hash holds the list itself, and must be replaced.
      const render = (): unknown => body.call(pages);
      return finishing(() => (list ? withReplaced(path, page, render, context) : render()), turnBack);
    }),
  );
}

function withReplaced(
  [name, ...steps]: readonly string[],
  page: unknown,
  render: () => unknown,
  context: Context,
): unknown {
  if (name === undefined) return render();
  return after(context.get(name), (original) =>
    after(replaced(original, steps, page, context), (changed) => {
      if (changed === original) return render();
      context.assign(name, changed);
      return finishing(render, () => context.assign(name, original));
    }),
  );
}

function replaced(
  holder: unknown,
  [key, ...steps]: readonly string[],
  page: unknown,
  context: Context,
): MaybePromise<unknown> {
  if (key === undefined) return page;
  if (!isHash(holder)) return holder;
  return after(member(holder, key, context), (inner) =>
    after(replaced(inner, steps, page, context), (changed) => {
      if (changed === inner) return holder;
      const lazily = (each: unknown): [string, unknown] => [
        String(each),
        each === key ? changed : () => member(holder, each, context),
      ];
      return hashFrom(hashKeys(holder).map(lazily));
    }),
  );
}

interface Part {
  readonly title: string | number;
  readonly url: string | null;
  readonly is_link: boolean;
}

interface Pages {
  readonly current_offset: number;
  readonly [key: string]: unknown;
}

function describePages(
  { length, parameter }: Listing,
  size: number,
  window: number,
  context: Context,
): MaybePromise<Pages> {
  const { query } = requestOf(context);
  const asked = parameter === "page" ? context.getGlobal("current_page") : query.get(parameter);
  return after(asked, (number) =>
    after(siteOf(context), ({ path }) => {
      const items = Math.min(length, MOST_ITEMS);
      const pages = Math.max(1, Math.ceil(items / size));
      const current = Math.min(Math.max(Math.trunc(numberOf(number, context) ?? 1) || 1, 1), MOST_ITEMS);
      const link = (title: string | number, page: number): Part => {
        const changed = new URLSearchParams(query);
        changed.set(parameter, String(page));
        return { title, url: withQuery(path, changed), is_link: true };
      };
      const part = (page: number | undefined): Part =>
        page && page !== current ? link(page, page) : { title: page ?? "&hellip;", url: null, is_link: false };
      return {
        page_size: size,
        page_param: parameter,
        current_page: current,
        current_offset: (current - 1) * size,
        items,
        pages,
        previous: current > 1 ? link("&laquo; Previous", current - 1) : null,
        next: current < pages ? link("Next &raquo;", current + 1) : null,
        parts: () => {
          const numbers = shownPages(current, pages, window);
          context.allocate(numbers.length * (path.length + 64));
          return numbers.map(part);
        },
      };
    }),
  );
}

/** The first and last page, those near the current one, and `undefined` for each gap. */
function shownPages(current: number, pages: number, window: number): (number | undefined)[] {
  if (pages === 1) return [];
  const [from, to] = [Math.max(2, current - window + 1), Math.min(pages - 1, current + window - 1)];
  const near = Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
  return [1, ...near, pages].flatMap((page, index, all) =>
    page - (all[index - 1] ?? 0) > 1 ? [undefined, page] : [page],
  );
}

// The views that are lists. Choosing an entry selects its place in the editor.
import type { Place, Problem, TreeRow, Use, Uses } from "../report.js";
import { element } from "./dom.js";

export interface Places {
  reveal(place: Place): void;
  describe(place: Place): string;
}

/** More would make typing slow. */
const MOST_ROWS = 1000;

const HEADINGS: Readonly<Record<keyof Uses, string>> = {
  variables: "Read from the data",
  locals: "Set by the templates",
  filters: "Filters",
  tags: "Tags",
  partials: "Partials",
};

export function problemRows(problems: readonly Problem[], places: Places): HTMLElement[] {
  return rows(problems, ({ severity, message, source, place }) =>
    entry(place, places, [
      span(`severity ${severity}`, severity),
      span("message", message),
      span("note", place ? `${places.describe(place)} · ${source}` : source),
    ]),
  );
}

export function treeView(tree: readonly TreeRow[], places: Places): HTMLElement {
  const row = ({ depth, kind, detail, start, end }: TreeRow): HTMLElement => {
    const parts = [span("kind", kind), span("detail", detail), span("note", `${start}–${end}`)];
    const button = entry({ file: "template", start, end }, places, parts);
    button.style.setProperty("--depth", String(depth));
    return button;
  };
  return element("ul", { className: "rows tree" }, ...rows(tree, row));
}

export function usesView(uses: Uses, places: Places): HTMLElement {
  const chip = ({ name, count, place }: Use): HTMLElement => {
    const button = entry(place, places, count > 1 ? [name, span("note", ` ×${count}`)] : [name]);
    button.className = "chip";
    return button;
  };
  const groups = (Object.keys(HEADINGS) as (keyof Uses)[]).flatMap((group) => [
    element("h3", {}, HEADINGS[group]),
    uses[group].length > 0 ? element("ul", {}, ...rows(uses[group], chip)) : span("note", "None"),
  ]);
  return element("div", { className: "uses" }, ...groups);
}

function rows<Item>(items: readonly Item[], content: (item: Item) => HTMLElement): HTMLElement[] {
  const shown = items.slice(0, MOST_ROWS).map((item) => element("li", {}, content(item)));
  const rest = items.length - shown.length;
  return rest > 0 ? [...shown, element("li", { className: "empty" }, `And ${rest} more.`)] : shown;
}

function entry(place: Place | undefined, places: Places, parts: (Node | string)[]): HTMLElement {
  if (!place) return element("div", {}, ...parts);
  return element("button", { type: "button", onclick: () => places.reveal(place) }, ...parts);
}

function span(className: string, text: string): HTMLElement {
  return element("span", { className }, text);
}

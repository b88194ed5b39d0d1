import { Listing } from "../editor/listing.js";
import type { Report } from "../report.js";
import { byId, element } from "./dom.js";
import { type Places, problemRows, treeView, usesView } from "./lists.js";
import { previewOf } from "./preview.js";
import { Tabs } from "./tabs.js";

const VIEWS = ["Preview", "Text", "Tree", "Variables", "JavaScript"] as const;

/** The panes that show a report. Only the chosen view is built. */
export class Results {
  readonly #places: Places;
  readonly #pane = byId("results");
  readonly #panel = byId("view");
  readonly #tabs = new Tabs(byId("views"), this.#panel, (index) => this.#choose(index));
  readonly #text = new Listing("Output", "text");
  readonly #code = new Listing("Generated JavaScript", "javascript");
  #chosen = 0;
  #report: Report | undefined;

  constructor(places: Places) {
    this.#places = places;
    this.#choose(0);
  }

  /** What is shown no longer fits the draft. The styles hide it, unless the next report comes at once. */
  expire(): void {
    this.#pane.ariaBusy = "true";
  }

  show(report: Report): void {
    const { problems } = report;
    this.#report = report;
    this.#pane.ariaBusy = "false";
    byId("problem-count").textContent = problems.length > 0 ? `${problems.length} found` : "";
    const none = element("li", { className: "empty" }, "None. The linter checks as you type.");
    byId("problems").replaceChildren(...(problems.length > 0 ? problemRows(problems, this.#places) : [none]));
    this.#draw();
  }

  #choose(index: number): void {
    this.#chosen = index;
    this.#tabs.show(VIEWS, index);
    this.#draw();
  }

  #draw(): void {
    if (!this.#report) return;
    const { outcome } = this.#report;
    const view =
      this.#view(this.#report) ??
      (outcome.ok
        ? element("p", { className: "empty" }, "An error in a partial keeps this view from being made.")
        : element("pre", { className: "failure", tabIndex: 0 }, outcome.message));
    if (view !== this.#panel.firstChild) this.#panel.replaceChildren(view);
  }

  #view({ outcome, tree, uses, code }: Report): HTMLElement | undefined {
    switch (VIEWS[this.#chosen]) {
      case "Text":
        return outcome.ok ? this.#text.showing(outcome.output) : undefined;
      case "Tree":
        return tree && treeView(tree, this.#places);
      case "Variables":
        return uses && usesView(uses, this.#places);
      case "JavaScript":
        return code === undefined ? undefined : this.#code.showing(code);
      default:
        return outcome.ok ? previewOf(outcome.output) : undefined;
    }
  }
}

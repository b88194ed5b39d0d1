import { element } from "./dom.js";

/** A tab list that is one stop for the Tab key. The arrow keys, Home and End choose within it. */
export class Tabs {
  readonly #list: HTMLElement;
  readonly #panel: HTMLElement;
  readonly #onChoose: (index: number) => void;
  #tabs: HTMLButtonElement[] = [];

  constructor(list: HTMLElement, panel: HTMLElement, onChoose: (index: number) => void) {
    this.#list = list;
    this.#panel = panel;
    this.#onChoose = onChoose;
  }

  show(labels: readonly string[], chosen: number): void {
    if (labels.length !== this.#tabs.length) {
      this.#tabs = labels.map((_label, index) => this.#tab(index));
      this.#list.replaceChildren(...this.#tabs);
    }
    for (const [index, tab] of this.#tabs.entries()) {
      tab.textContent = labels[index] ?? "";
      tab.tabIndex = index === chosen ? 0 : -1;
      tab.ariaSelected = String(index === chosen);
      if (index === chosen) this.#panel.setAttribute("aria-labelledby", tab.id);
    }
  }

  flag(hasProblem: (index: number) => boolean): void {
    for (const [index, tab] of this.#tabs.entries()) tab.classList.toggle("flagged", hasProblem(index));
  }

  #tab(index: number): HTMLButtonElement {
    const onkeydown = (event: KeyboardEvent): void => {
      const steps: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
      const step = steps[event.key];
      if (step === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      const next = this.#tabs.at(step % this.#tabs.length);
      next?.focus();
      next?.click();
    };
    const id = `${this.#list.id}-${index}`;
    const tab = element("button", { id, type: "button", role: "tab", onclick: () => this.#onChoose(index), onkeydown });
    tab.setAttribute("aria-controls", this.#panel.id);
    return tab;
  }
}

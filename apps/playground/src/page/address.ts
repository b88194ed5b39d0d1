import type { Draft } from "../draft.js";
import { writeFragment } from "../link.js";

/** Browsers refuse a page that rewrites its address too often. */
const DELAY_MILLISECONDS = 400;

/** Keeps the draft in the address bar, so that a reload or the Back button brings it back. */
export class Address {
  readonly #draft: () => Draft;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isKept = false;

  constructor(draft: () => Draft) {
    this.#draft = draft;
  }

  saveSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), DELAY_MILLISECONDS);
  }

  /** Gives the link. */
  async save(): Promise<string> {
    clearTimeout(this.#timer);
    const before = location.href;
    const link = new URL(`#${await writeFragment(this.#draft())}`, before).href;
    // The visitor may have gone to another link meanwhile.
    if (location.href !== before) return link;
    history[this.#isKept ? "pushState" : "replaceState"](null, "", link);
    this.#isKept = false;
    return link;
  }

  /** Leaves the present address in the history: the next save makes a new entry. */
  keep(): void {
    clearTimeout(this.#timer);
    this.#isKept = true;
  }
}

/** How long typing must rest before the documents that were not edited are checked again. */
const REST = 150;

/** Checks an edited document at once, and the other open ones, which may depend on it, when typing rests. */
export class Scheduler {
  readonly #due = new Set<string>();
  readonly #stale = new Set<string>();
  #isRunning = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly open: () => readonly string[],
    /** It never rejects. */
    readonly check: (uri: string) => Promise<void>,
  ) {}

  /** Without a document, it is something else in the project that has changed. */
  changed(edited?: string): void {
    this.stop();
    for (const uri of this.open()) if (uri !== edited) this.#stale.add(uri);
    if (edited !== undefined) void this.#run([edited]);
    this.#timer = setTimeout(() => this.#run([...this.#stale]), REST);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  async #run(uris: readonly string[]): Promise<void> {
    for (const uri of uris) this.#due.add(uri);
    if (this.#isRunning) return;
    this.#isRunning = true;
    for (const uri of this.#due) {
      // Edits that are already waiting come in first, so that a burst of them is checked once.
      await new Promise((resolve) => setTimeout(resolve));
      this.#due.delete(uri);
      this.#stale.delete(uri);
      await this.check(uri);
    }
    this.#isRunning = false;
  }
}

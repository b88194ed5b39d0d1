const QUIET_START = 500;
const INTERVAL = 100;
const CLEAR_LINE = "\r\x1B[K";

/** A line on the terminal that counts the steps of long work. It shows nothing in a log, or if the work is quick. */
export class Progress {
  #next = performance.now() + QUIET_START;
  #isShown = false;

  show(step: string, done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() < this.#next) return;
    this.#next = performance.now() + INTERVAL;
    this.#isShown = true;
    process.stderr.write(`${CLEAR_LINE}${step} ${done} of ${total}`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }
}

import { lengthOf, utf8Length } from "../values/characters.js";
import { CHUNK_LENGTH, compact } from "../values/text-builder.js";
import type { Budget } from "./budget.js";
import { limitError } from "./limits.js";

/** Where a streamed render sends its output. */
export interface Sink {
  write(text: string): void;
  /** A promise for as long as the reader is behind. */
  backlog(): Promise<void> | undefined;
}

/** What was being written when a capture began. */
interface Suspended {
  readonly text: string;
  readonly done: string;
  readonly mark: number;
  /** The length of this and all outer unfinished captures. */
  readonly held: number;
  readonly outer: Suspended | undefined;
}

/** Most pages fit in one piece of this length, and so are never copied or counted. */
const PAGE_LENGTH = 8 * CHUNK_LENGTH;

/** The text of a render. Back ends append to `text`, and call `spill` once it is longer than `mark`. */
export class Output {
  text = "";
  mark = 0;
  #done = "";
  #suspended: Suspended | undefined;
  /** Bytes of finished output while counting, and before that its length. */
  #bytes = 0;
  #isCounting: boolean;

  constructor(
    readonly budget: Budget,
    readonly sink: Sink | undefined,
  ) {
    this.#isCounting = sink !== undefined;
    this.#setMark();
  }

  write(text: string): void {
    this.text += text;
    if (lengthOf(this.text) > this.mark) this.spill();
  }

  /** Checks the recent text against its limit, and puts it away. */
  spill(): void {
    const { budget, sink } = this;
    const text = this.text;
    this.text = "";
    budget.work(text.length);
    if (this.#suspended) {
      budget.reserve(this.#suspended.held + this.#done.length + text.length);
      this.#done += compact(text);
      this.#setMark();
      return;
    }
    this.#count(text);
    if (sink) {
      sink.write(text);
      if (sink.backlog()) budget.drain();
    } else this.#done += compact(text);
    this.#setMark();
  }

  /** Hands a stream's reader what there is, before the render waits for something else. */
  flush(): void {
    if (this.sink && !this.#suspended && this.text !== "") this.spill();
  }

  finish(): string {
    if (this.text.length > this.mark) this.spill();
    this.flush();
    return this.#done + this.text;
  }

  beginCapture(): void {
    const { text, mark } = this;
    const outer = this.#suspended;
    const held = outer ? outer.held + this.#done.length + text.length : 0;
    this.#suspended = { text, done: this.#done, mark, held, outer };
    this.text = "";
    this.#done = "";
    this.#setMark();
  }

  endCapture(): string {
    const captured = this.#done + this.text;
    const { text, done, mark, outer } = this.#suspended as Suspended;
    this.#suspended = outer;
    this.text = text;
    this.#done = done;
    this.mark = mark;
    return captured;
  }

  /** A UTF-16 unit takes one to three bytes, so bytes need counting only in the last two thirds. */
  #count(text: string): void {
    const limit = this.budget.limits.output;
    const length = this.#done.length + text.length;
    if (!this.#isCounting && length * 3 > limit && length <= limit) {
      this.#isCounting = true;
      this.#bytes = utf8Length(this.#done);
    }
    if (this.#isCounting && this.#bytes + text.length <= limit) this.#bytes += utf8Length(text);
    else this.#bytes += text.length;
    if (this.#bytes > limit) throw limitError("output", limit);
  }

  #setMark(): void {
    const { budget } = this;
    if (this.#suspended) {
      this.mark = Math.min(CHUNK_LENGTH, budget.room - this.#suspended.held - this.#done.length);
    } else {
      const room = budget.limits.output - this.#bytes * (this.#isCounting ? 1 : 3);
      this.mark = Math.floor(Math.min(this.sink ? CHUNK_LENGTH : PAGE_LENGTH, room / 3));
    }
  }
}

import { Drop } from "@decant/core";

/** Ruby's Date. It stands for its spelling in ISO 8601, which prints, sorts and compares as the date does. */
export class CalendarDate extends Drop {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  override valueOf(): string {
    return this.#text;
  }
}

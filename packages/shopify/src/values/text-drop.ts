import { Drop } from "@decant/core";
import { characterCount } from "@decant/core/values";

/** An object that is its text wherever it is printed, compared or filtered. */
export abstract class TextDrop extends Drop {
  abstract override valueOf(): string;

  get size(): number {
    return characterCount(this.valueOf());
  }

  override toString(): string {
    return this.valueOf();
  }
}

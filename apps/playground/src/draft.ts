import type { FlavorName } from "./flavors.js";

export interface PartialFile {
  /** What a template calls it. */
  readonly name: string;
  readonly text: string;
}

/** All that a visitor has written, and all that a link holds. */
export interface Draft {
  readonly flavor: FlavorName;
  readonly template: string;
  readonly partials: readonly PartialFile[];
  /** JSON, as it was typed. */
  readonly data: string;
}

/** A number is the index of a partial. */
export type FileKey = "template" | "data" | number;

export function isSameDraft(left: Draft, right: Draft): boolean {
  return (
    left.flavor === right.flavor &&
    left.template === right.template &&
    left.data === right.data &&
    left.partials.length === right.partials.length &&
    left.partials.every(({ name, text }, at) => name === right.partials[at]?.name && text === right.partials[at].text)
  );
}

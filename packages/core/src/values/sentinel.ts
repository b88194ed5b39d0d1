/** What the keywords `blank` and `empty` stand for as operands of a comparison. */
export class Sentinel {
  constructor(readonly name: "blank" | "empty") {}

  toString(): string {
    return "";
  }
}

export const BLANK: Sentinel = new Sentinel("blank");
export const EMPTY: Sentinel = new Sentinel("empty");

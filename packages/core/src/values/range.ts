import { type Integer, integer } from "./number.js";

/** The integers from `first` to `last`, both included. Its items exist only while they are used. */
export class Range {
  constructor(
    readonly first: Integer,
    readonly last: Integer,
  ) {}

  get size(): Integer {
    return this.last < this.first ? 0 : add(add(this.last, -this.first), 1);
  }

  at(index: number): Integer {
    return add(this.first, index);
  }

  toString(): string {
    return `${this.first}..${this.last}`;
  }
}

function add(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left + right)) {
    return left + right;
  }
  return integer(BigInt(left) + BigInt(right));
}

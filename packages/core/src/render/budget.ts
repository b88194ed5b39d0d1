// The third gate. All work and growth is charged here, and one budget serves a render and its partials.

import { LiquidError } from "../errors/liquid-error.js";
import { lengthOf } from "../values/characters.js";
import { integerSize } from "../values/number.js";
import { SafeString } from "../values/safe-string.js";
import { type Limits, limitError } from "./limits.js";

export const ITEM_SIZE = 8;

/**
 * Smaller values must fit in what is left, but are not deducted from it. They are garbage at once
 * unless a variable, an array or the output keeps them, and each of those is counted.
 */
export const SMALL = 1024;

/** Work is counted in units of very roughly a nanosecond. */
const WORK_BETWEEN_CHECKS = 1 << 20;
const MOST_TURNS_BETWEEN_CHECKS = 1024;
const MOST_STEPS_BETWEEN_CHECKS = 1 << 17;

/** A template up to this size needs no call of `expect`. */
export const MODEST = MOST_STEPS_BETWEEN_CHECKS / MOST_TURNS_BETWEEN_CHECKS;

export class Budget {
  /** Loop turns until the next checkpoint. Back ends count it down. */
  fuel: number;
  /** The largest value that needs no call of `allocate`. */
  free: number;
  /** At least the size of what variables hold: values that were replaced are still counted. */
  held = 0;
  #room: number;
  #turnsLeft: number;
  #turnsBetweenChecks = 64;
  #mostTurns = MOST_TURNS_BETWEEN_CHECKS;
  #work = 0;
  #elapsed = 0;
  /** When the clock was last read. It first runs at the first check, which most renders never reach. */
  #clock: number | undefined;

  constructor(
    readonly limits: Limits,
    readonly signal: AbortSignal | undefined,
  ) {
    this.#room = limits.allocation;
    this.free = Math.min(SMALL, limits.allocation);
    this.fuel = Math.min(16, Math.floor(limits.iterations));
    this.#turnsLeft = Math.floor(limits.iterations) - this.fuel;
  }

  get room(): number {
    return this.#room;
  }

  /** Milliseconds of rendering, as of the last check. */
  get elapsed(): number {
    return this.#elapsed;
  }

  /** Pays for the turn that took `fuel` below zero. Slow turns bring the next checkpoint nearer. */
  refuel(): void {
    if (this.#turnsLeft < 1) throw limitError("iterations", this.limits.iterations);
    const interval = this.#check() < 1 ? this.#turnsBetweenChecks * 2 : this.#turnsBetweenChecks >> 2;
    this.#turnsBetweenChecks = Math.max(1, Math.min(interval, this.#mostTurns));
    const turns = Math.min(this.#turnsBetweenChecks, this.#turnsLeft);
    this.#turnsLeft -= turns;
    this.fuel = turns - 1;
  }

  /** Any turn may run all of a template, so a larger template means fewer turns between checks. */
  expect(size: number): void {
    this.#mostTurns = Math.min(this.#mostTurns, Math.ceil(MOST_STEPS_BETWEEN_CHECKS / size));
    if (this.fuel < this.#mostTurns) return;
    this.drain();
    this.resume();
  }

  /** Makes the next turn a checkpoint. */
  drain(): void {
    this.#turnsLeft += Math.max(this.fuel, 0);
    this.fuel = 0;
  }

  work(amount: number): void {
    this.#work += amount;
    if (this.#work > WORK_BETWEEN_CHECKS) this.#check();
  }

  reserve(size: number): void {
    if (size > this.#room) throw limitError("allocation", this.limits.allocation);
  }

  allocate(size: number): void {
    this.reserve(size);
    if (size > SMALL) this.deduct(size);
  }

  /** Charges for memory that is certain to be kept, however little it is. */
  deduct(size: number): void {
    this.reserve(size);
    this.#room -= size;
    this.free = Math.min(SMALL, this.#room);
    this.work(size);
  }

  pause(): void {
    if (this.#clock !== undefined) this.#check();
    this.#clock = undefined;
  }

  resume(): void {
    this.#clock ??= performance.now();
  }

  throwIfAborted(): void {
    if (this.signal?.aborted) throw abortError(this.signal);
  }

  /** Checks the clock and the signal, and returns the milliseconds since the last check. */
  #check(): number {
    this.throwIfAborted();
    this.#work = 0;
    const now = performance.now();
    const passed = now - (this.#clock ?? now);
    this.#clock = now;
    this.#elapsed += passed;
    if (this.#elapsed > this.limits.time) throw limitError("time", this.limits.time);
    return passed;
  }
}

export function abortError(signal: AbortSignal): LiquidError {
  return new LiquidError("aborted", "The render was aborted", { cause: signal.reason });
}

/** The size of text, an array or a big integer in the units of the limits. What an array's items hold is not included. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return lengthOf(value);
  if (typeof value !== "object" || value === null) return typeof value === "bigint" ? integerSize(value) : 0;
  if (Array.isArray(value)) return value.length * ITEM_SIZE;
  return value instanceof SafeString ? value.valueOf().length : 0;
}

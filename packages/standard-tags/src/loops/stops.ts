interface Stop {
  readonly name: string;
  readonly index: number;
  readonly earlier: Stop | undefined;
}

/**
 * Where each `for` loop of a scope stopped, by its name. Every loop writes here and few ever read,
 * so stops go on a list first, and into a Map only when they are needed or have piled up.
 */
export class Stops {
  #latest: Stop | undefined;
  #listed = 0;
  #settled: Map<string, number> | undefined;

  set(name: string, index: number): void {
    this.#latest = { name, index, earlier: this.#latest };
    if (++this.#listed > 256) this.#settle();
  }

  get(name: string): number {
    return this.#settle().get(name) ?? 0;
  }

  #settle(): Map<string, number> {
    const stops: Stop[] = [];
    for (let stop = this.#latest; stop; stop = stop.earlier) stops.push(stop);
    this.#settled ??= new Map();
    for (const { name, index } of stops.reverse()) this.#settled.set(name, index);
    this.#latest = undefined;
    this.#listed = 0;
    return this.#settled;
  }
}

export function createStops(): Stops {
  return new Stops();
}

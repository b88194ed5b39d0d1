import * as decant from "@decant/liquidjs";
import * as liquidjs from "liquidjs";
import { expect } from "vitest";

/** Runs one program on each library, and gives LiquidJS's outcome and then ours. An error counts by its class. */
export async function outcomes(program) {
  const outcome = async (library) => {
    try {
      return await program(library);
    } catch (error) {
      return { failed: error.name, message: error.message };
    }
  };
  return [await outcome(liquidjs), await outcome(decant)];
}

/** The program succeeds, with the same result on both. */
export async function expectSame(program) {
  const [theirs, ours] = await outcomes(program);
  expect(theirs?.failed, theirs?.message).toBeUndefined();
  expect(ours).toEqual(theirs);
}

/** Renders sync and async, and often enough for the compiler to take over. */
export function rendering(source, data = {}, options = {}, prepare = (_engine, _library) => {}) {
  return async (library) => {
    const engine = new library.Liquid({ ...options });
    prepare(engine, library);
    const template = engine.parse(source);
    const fresh = () => (typeof data === "function" ? data(library) : structuredClone(data));
    const results = new Set();
    for (let run = 0; run < (library === decant ? 40 : 1); run++) results.add(engine.renderSync(template, fresh()));
    results.add(await engine.render(template, fresh()));
    return [...results];
  };
}

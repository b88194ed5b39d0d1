// What `@decant/liquidjs` is in Node: the same, with files, streams and hashing that needs no promise.
import { Liquid as PortableLiquid } from "../index.js";
import type { LiquidOptions } from "../options.js";
import { node } from "./platform.js";

export * from "../index.js";

export class Liquid extends PortableLiquid {
  constructor(options?: LiquidOptions) {
    super(options, node);
  }
}

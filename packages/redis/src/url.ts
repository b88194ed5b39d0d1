import { LiquidError } from "@decant/core";

export function checkUrl(url: string): void {
  if (!/^(?:rediss?|unix):\/\//.test(url))
    throw new LiquidError("configuration", "The URL of Redis must start with redis://, rediss:// or unix://");
}

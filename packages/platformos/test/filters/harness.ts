import { environment, type Limits } from "@decant/core";
import { type PlatformosOptions, platformos } from "@decant/platformos";

export function environmentWith(host: PlatformosOptions = {}, limits: Partial<Limits> = {}) {
  return environment().use(platformos(host)).options({ limits, strictFilters: true }).build();
}

export const env = environmentWith();

/** The value of a pipeline, as JSON gives it. */
export async function evaluate(pipeline: string, data = {}, within = env) {
  return JSON.parse(await within.render(`{{ ${pipeline} | json }}`, data));
}

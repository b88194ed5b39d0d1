import { extended } from "@decant/extended";
import { compiler, environment, memoryLoader } from "@decant/liquid";

/** For `describe.each`: a name, and a function that builds an extended environment on that back end. */
export const BACKENDS = Object.entries({ evaluator: Infinity, compiler: 0 }).map(([name, after]) => [
  name,
  (options = {}, partials = {}, extras = {}) =>
    environment().use(extended(extras), compiler({ after })).loader(memoryLoader(partials)).options(options).build(),
]);

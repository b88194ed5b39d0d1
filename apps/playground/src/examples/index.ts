import type { Draft } from "../draft.js";
import type { FlavorName } from "../flavors.js";
import { extended } from "./extended.js";
import { jekyll } from "./jekyll.js";
import { platformos } from "./platformos.js";
import type { Sample, Samples } from "./sample.js";
import { shopify } from "./shopify.js";
import { standard } from "./standard.js";

export interface Example extends Draft {
  readonly title: string;
}

const SAMPLES: Readonly<Record<FlavorName, Samples>> = { standard, extended, jekyll, shopify, platformos };

export function examplesOf(flavor: FlavorName): [Example, ...Example[]] {
  const toExample = ({ partials = {}, ...rest }: Sample): Example => ({
    ...rest,
    flavor,
    partials: Object.entries(partials).map(([name, text]) => ({ name, text })),
  });
  const [first, ...others] = SAMPLES[flavor];
  return [toExample(first), ...others.map(toExample)];
}

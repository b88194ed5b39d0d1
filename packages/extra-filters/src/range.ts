import { defineFilter, type Plugin } from "@decant/core";
import { after, toInteger } from "@decant/core/values";
import { itemsOrCharacters } from "./parts.js";
import { single } from "./single.js";

const BOUNDS = [
  { name: "start", type: "any", optional: true },
  { name: "stop", type: "any", optional: true },
  { name: "step", type: "any", optional: true },
] as const;

export const range: () => Plugin = single(
  defineFilter({
    name: "range",
    description:
      "The items or characters from `start` up to `stop`, every `step`, as JSONPath slices them. Each can be negative, named or left out.",
    example: ["{{ (0..9) | range: 1, -3, 2 | join }} | {{ 'abc' | range: step: -1 | join }}", "1 3 5 | c b a"],
    input: "any",
    parameters: [...BOUNDS, { name: "options", type: "keywords", keys: BOUNDS }],
    returns: "list",
    apply: (input, start, stop, step, named, context) =>
      after(itemsOrCharacters(input, context), (items) =>
        pick(items, bound(start ?? named.start), bound(stop ?? named.stop), bound(step ?? named.step) ?? 1),
      ),
  }),
);

export default range;

function bound(value: unknown): number | undefined {
  return value === undefined || value === null ? undefined : Number(toInteger(value));
}

/** RFC 9535, section 2.3.4.2. */
function pick(items: readonly unknown[], start: number | undefined, stop: number | undefined, step: number): unknown[] {
  const [lowest, highest] = step < 0 ? [-1, items.length - 1] : [0, items.length];
  const place = (index: number): number =>
    Math.max(lowest, Math.min(index < 0 ? index + items.length : index, highest));
  const from = start === undefined ? (step < 0 ? highest : lowest) : place(start);
  const to = stop === undefined ? (step < 0 ? lowest : highest) : place(stop);
  return Array.from(
    { length: step === 0 ? 0 : Math.ceil((to - from) / step) },
    (_item, index) => items[from + index * step],
  );
}

import { type Context, defineFilter, type FilterDefinition, SafeString } from "@decant/core";
import { after, mapEach, toText } from "@decant/core/values";
import type { Variables } from "./interpolate.js";
import type { Translator } from "./translator.js";

type Role = "context" | "plural" | "count";

/** The positional arguments of each filter. `t` also takes them by name. */
export const ROLES: ReadonlyMap<string, readonly Role[]> = new Map<string, readonly Role[]>([
  ["t", ["context"]],
  ["gettext", []],
  ["ngettext", ["plural", "count"]],
  ["pgettext", ["context"]],
  ["npgettext", ["context", "plural", "count"]],
]);

const DOCS: Readonly<Record<string, readonly [description: string, template: string, output: string]>> = {
  t: [
    "Translates a message, with an optional context, and with `plural` and `count` for its plural.",
    "{{ 'A cup' | t: plural: '%(count)s cups', count: 2 }}",
    "2 cups",
  ],
  gettext: [
    "Translates a message. Named arguments fill its placeholders.",
    "{{ 'Hello, %(you)s' | gettext: you: 'Ada' }}",
    "Hello, Ada",
  ],
  ngettext: [
    "Translates a message in the form for a count.",
    "{{ 'A cup' | ngettext: '%(count)s cups', 2 }}",
    "2 cups",
  ],
  pgettext: ["Translates a message within a context.", "{{ 'Open' | pgettext: 'verb' }}", "Open"],
  npgettext: [
    "Translates a message within a context, in the form for a count.",
    "{{ 'A leaf' | npgettext: 'tea', 'Leaves', 2 }}",
    "Leaves",
  ],
};

export function translationFilters(translate: Translator): FilterDefinition[] {
  return [...ROLES].map(([name, roles]) => {
    const [description, ...example] = DOCS[name] as (typeof DOCS)[string];
    const keys =
      name === "t"
        ? (["plural", "count"] as const).map((key) => ({ name: key, type: "any", optional: true }) as const)
        : [];
    return defineFilter({
      name,
      description,
      example,
      input: "any",
      parameters: [
        ...roles.map((role) => ({ name: role, type: "any", optional: name === "t" }) as const),
        { name: "variables", type: "keywords", keys },
      ],
      returns: "string",
      apply(input, ...rest: unknown[]) {
        const [variables, context] = rest.slice(roles.length) as [Variables, Context];
        const argument = (role: Role): unknown =>
          roles.includes(role) ? rest[roles.indexOf(role)] : name === "t" ? variables[role] : undefined;
        const sources = [input, argument("plural"), argument("context")];
        const texts = mapEach(sources, (source) =>
          source === undefined || source === null ? undefined : toText(source, context),
        );
        const isMarkup = sources.slice(0, 2).every((source) => source === undefined || source instanceof SafeString);
        return after(texts, ([id = "", plural, messageContext]) =>
          translate({ id, plural, context: messageContext, count: argument("count"), variables, isMarkup }, context),
        );
      },
    });
  });
}

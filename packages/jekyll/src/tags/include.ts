import { type Context, defineTag, LiquidError, type MaybePromise, type TagDefinition } from "@decant/core";
import { after, hashFrom, inspect, mapEach } from "@decant/core/values";
import { globalField, textOf } from "../values/fields.js";
import { ListedDrop } from "../values/listed-drop.js";
import { grammar, type Inclusion, lowerInterpolated } from "./markup.js";
import { perSite } from "./per-site.js";

type Include = (name: string, names: readonly string[], values: readonly unknown[], context: Context) => unknown;

function inclusion(definition: Pick<TagDefinition, "name" | "description" | "example">, run: Include): TagDefinition {
  return defineTag<Inclusion>({
    ...definition,
    usage: `${definition.name} file.html key="value" key=variable`,
    grammar,
    markup: "jekyllInclude",
    overrides: definition.name === "include",
    scope: ({ markup: { name, parameters } }) => {
      const isFollowed = definition.name !== "include_relative";
      const variables = parameters.length > 0 ? ["include"] : [];
      const [first, second] = name;
      return isFollowed && first ? { partial: { name: second ?? first, isIsolated: false, variables } } : {};
    },
    lower: ({ markup: { name, parameters } }, ir) =>
      ir.run(
        ir.call(run, [
          ir.call(checked, [lowerInterpolated(name, ir)]),
          ir.constant(parameters.map((parameter) => parameter.name)),
          ir.list(parameters.map(({ value }) => ir.expression(value))),
        ]),
      ),
  });
}

function checked(name: string): string {
  if (/^[\w/.()+~#@-]+$/.test(name) && !/[./]{2}/.test(name)) return name;
  throw new LiquidError("invalid-template-name", `Illegal name '${name.slice(0, 200)}' of a file to include`, {
    hint: "It may hold letters, digits and / . - _ ( ) + ~ # @, and no two dots or slashes in a row.",
  });
}

/** Without parameters of its own, a file still sees those of the file that included it. */
const includeFile: Include = (name, names, values, context) =>
  after(context.partial(name.replace(/^\//, "")), (template): MaybePromise<void> => {
    if (names.length === 0) return context.include(template);
    return context.include(template, ["include"], [hashFrom(names.map((key, at) => [key, values[at] ?? null]))]);
  });

export const include = inclusion(
  {
    name: "include",
    description: "Renders a file from `_includes`. Its parameters are in `include`, and its name may hold `{{ }}`.",
    example: ['{% include cup.html size="big" %}', "big tea", { "cup.html": "{{ include.size }} tea" }],
  },
  includeFile,
);

export const includeRelative = inclusion(
  {
    name: "include_relative",
    description:
      "Renders a file from the folder of the page. The loader gets its path from the site's root, after `./`.",
    example: ["{% include_relative cup.html %}", "tea", { "./cup.html": "tea" }],
  },
  (name, names, values, context) => {
    const setting = (...path: [string, string]): string => textOf(globalField(context, ...path), context);
    const container = setting("page", "collection") && setting("site", "collections_dir");
    const segments = [container, ...setting("page", "path").split("/").slice(0, -1), name];
    return includeFile(`./${segments.filter(Boolean).join("/")}`, names, values, context);
  },
);

const cacheOf = perSite(() => ({ texts: new Map<string, string>(), drops: new Map<unknown, number>() }));

export const includeCached = inclusion(
  {
    name: "include_cached",
    description: "Like `include`, but a build renders the file only once for each set of parameters.",
    example: ["{% include_cached n.html %}{% include_cached n.html %}", "00", { "n.html": "{% increment n %}" }],
  },
  (name, names, values, context) => {
    const { texts, drops } = cacheOf(context);
    const identify = (value: unknown): MaybePromise<string> => {
      if (!(value instanceof ListedDrop)) return inspect(value, context);
      if (!drops.has(value)) drops.set(value, drops.size);
      return `#${drops.get(value)}`;
    };
    return after(mapEach(values, identify), (identities) => {
      const key = JSON.stringify([name, names, identities]);
      const text = texts.get(key) ?? context.capture(() => includeFile(name, names, values, context));
      return after(text, (settled) => {
        if (!texts.has(key)) context.retain(key.length + settled.length);
        texts.set(key, settled);
        context.write(settled);
      });
    });
  },
);

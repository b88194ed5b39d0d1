/** The linter knows a file's role by its path, so a draft is laid out as a project of its flavor. */
interface Flavor {
  readonly label: string;
  readonly templatePath: string;
  partialPath(name: string): string;
}

const liquidFile = (name: string): string => `${name.replace(/\.liquid$/, "")}.liquid`;
const plain = { templatePath: "template.liquid", partialPath: (name: string) => `partials/${liquidFile(name)}` };

export const FLAVORS = {
  standard: { label: "Standard", ...plain },
  extended: { label: "Extended", ...plain },
  jekyll: {
    label: "Jekyll",
    // A page without front matter would be no template to Jekyll, but a layout always is.
    templatePath: "_layouts/template.html",
    partialPath: (name) => `_includes/${name}`,
  },
  shopify: {
    label: "Shopify",
    templatePath: "templates/index.liquid",
    partialPath: (name) => (/^\w+\/.+\.\w+$/.test(name) ? name : `snippets/${liquidFile(name)}`),
  },
  platformos: {
    label: "platformOS",
    templatePath: "app/views/pages/index.liquid",
    partialPath: (name) => `app/views/partials/${liquidFile(name)}`,
  },
} as const satisfies Record<string, Flavor>;

export type FlavorName = keyof typeof FLAVORS;

export function isFlavorName(name: unknown): name is FlavorName {
  return typeof name === "string" && Object.hasOwn(FLAVORS, name);
}

// parse5 reads and writes the HTML, and hast-util-sanitize decides what stays.
import type { Context } from "@decant/core";
import type { ElementContent, Root } from "hast";
import { type Schema, sanitize } from "hast-util-sanitize";
import { type DefaultTreeAdapterTypes, html, serialize, defaultTreeAdapter as tree } from "parse5";
import { invalid, quoted } from "../operands.js";
import { isSettledHash, type Settings, settledEntries, settledText } from "../snapshot.js";
import { parseHtml } from "./parse-html.js";

export { policyOf } from "./policy.js";

/** A browser reads what these hold by rules of their own, under which clean markup could change its meaning. */
const OPAQUE = ["iframe", "math", "noembed", "noframes", "noscript", "plaintext", "style", "svg", "template", "xmp"];

/** Where one of these is taken out, a space on each side keeps words apart. */
const BLOCKS = new Set(
  "address article aside blockquote br dd div dl dt footer h1 h2 h3 h4 h5 h6 header hgroup hr li nav ol p pre section ul".split(
    " ",
  ),
);

const RELATIVE = "(?![^/#]*(?::|&#0*58|&#x0*3a))";

export function sanitized(text: string, policy: Settings, context: Context): string {
  const rules = new Rules(policy, context);
  const children = parseHtml(text, context).childNodes.flatMap((node) => rules.toHast(node));
  const clean = sanitize({ type: "root", children }, rules.schema) as Root;
  const fragment = tree.createDocumentFragment();
  for (const child of clean.children) rules.append(fragment, child as ElementContent);
  return serialize(fragment);
}

class Rules {
  readonly schema: Schema;
  readonly #elements: ReadonlySet<string>;
  readonly #emptied: ReadonlySet<string>;
  #addedSize = 0;

  constructor(
    readonly policy: Settings,
    readonly context: Context,
  ) {
    this.#elements = new Set(this.#names("elements").filter((name) => name !== "noscript"));
    const emptied = policy.entries.has("remove_contents") ? this.#names("remove_contents") : ["script", ...OPAQUE];
    this.#emptied = new Set(emptied);
    this.schema = {
      tagNames: [...this.#elements],
      attributes: Object.fromEntries([...this.#elements].map((element) => [element, this.#attributes(element)])),
      allowComments: policy.flag("allow_comments"),
      // Without these, the library's own defaults apply.
      ancestors: {},
      clobber: [],
      protocols: {},
      required: {},
      strip: [],
    };
  }

  /** Attributes keep their names in HTML, since the policy uses those. */
  toHast(node: DefaultTreeAdapterTypes.ChildNode): ElementContent[] {
    this.context.work(1000 + 20 * this.#elements.size);
    if (tree.isTextNode(node)) return [{ type: "text", value: node.value }];
    if (tree.isCommentNode(node)) return [{ type: "comment", value: node.data }];
    if (!tree.isElementNode(node)) return [];
    const { tagName, attrs, childNodes } = node;
    const isAllowed = this.#elements.has(tagName);
    const isEmptied = isAllowed
      ? OPAQUE.includes(tagName)
      : this.#emptied.has(tagName) || this.policy.entries.get("remove_contents") === true;
    const children = isEmptied ? [] : childNodes.flatMap((child) => this.toHast(child));
    const properties = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    const element: ElementContent = { type: "element", tagName, properties, children };
    if (isAllowed || !BLOCKS.has(tagName)) return [element];
    const space: ElementContent = { type: "text", value: " " };
    return childNodes.length > 0 ? [space, element, space] : [space, element];
  }

  append(parent: DefaultTreeAdapterTypes.ParentNode, node: ElementContent): void {
    if (node.type === "text") tree.insertText(parent, node.value);
    else if (node.type === "comment") tree.appendChild(parent, tree.createCommentNode(node.value));
    else {
      const values = new Map([...Object.entries(node.properties), ...this.#added(node.tagName)]);
      const attributes = [...values].map(([name, value]) => ({ name, value: attributeText(name, String(value)) }));
      const element = tree.createElement(node.tagName, html.NS.HTML, attributes);
      // The serializer looks for a template's children in its content.
      if (node.tagName === "template") Object.assign(element, { content: tree.createDocumentFragment() });
      tree.appendChild(parent, element);
      for (const child of node.children) this.append(element, child);
    }
  }

  /** No style is allowed, since nothing here reads CSS. */
  #attributes(element: string): (string | [string, RegExp])[] {
    const names = [...this.#names("attributes", element), ...this.#names("attributes", "all")];
    return names
      .filter((name) => name !== "style")
      .map((name) => {
        if (this.#at("protocols", element, name) === undefined) return name;
        const starts = this.#names("protocols", element, name).map((scheme) =>
          /^:?relative$/.test(scheme) ? RELATIVE : `\\s*${scheme.replace(/\W/g, "\\$&")}:`,
        );
        return [name, new RegExp(`^(?:${starts.join("|") || "(?!)"})`, "i")];
      });
  }

  #added(element: string): [string, string][] {
    const added = this.#at("add_attributes", element);
    return (isSettledHash(added) ? settledEntries(added) : []).map(([name, value]) => {
      if (!/^[\w:.-]+$/.test(name)) throw invalid(`Invalid attribute name ${quoted(name)}`);
      const text = settledText(value, this.context);
      this.#addedSize += name.length + text.length;
      this.context.reserve(this.#addedSize);
      return [name, text];
    });
  }

  #names(option: string, ...path: string[]): string[] {
    const names = this.#at(option, ...path);
    if (!Array.isArray(names)) return [];
    this.context.allocateItems(names.length);
    return names.map((name) => settledText(name, this.context));
  }

  #at(option: string, ...path: string[]): unknown {
    return path.reduce(
      (hash, key) => (isSettledHash(hash) && Object.hasOwn(hash, key) ? hash[key] : undefined),
      this.policy.entries.get(option),
    );
  }
}

function attributeText(name: string, value: string): string {
  return ["action", "href", "src"].includes(name) ? value.trim().replace(/[ "]/g, encodeURIComponent) : value;
}

import type { Context } from "@decant/core";
import { type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes, defaultTreeAdapter, html, Parser } from "parse5";
import { invalid } from "../operands.js";

/** The limit of the parser that platformOS uses. */
const DEEPEST = 400;
const ELEMENT_SIZE = 64;
const CHUNK = 2048;

/**
 * Parses HTML as a browser does inside `body`. Some input costs the parser quadratic time, and reopens
 * elements without end, so it gets the text in pieces and pays for each element.
 */
export function parseHtml(text: string, context: Context): DefaultTreeAdapterTypes.DocumentFragment {
  let [depth, size] = [0, text.length];
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(name, namespace, attributes) {
      size += attributes.reduce((sum, { name, value }) => sum + name.length + value.length, ELEMENT_SIZE);
      context.reserve(size);
      return defaultTreeAdapter.createElement(name, namespace, attributes);
    },
    onItemPush() {
      if (++depth > DEEPEST) throw invalid(`The HTML nests more than ${DEEPEST} elements deep`);
    },
    onItemPop: () => void depth--,
  };
  const body = defaultTreeAdapter.createElement("body", html.NS.HTML, []);
  const parser = Parser.getFragmentParser<DefaultTreeAdapterMap>(body, { treeAdapter, scriptingEnabled: false });
  for (let at = 0; at < text.length; at += CHUNK) {
    context.work(500 * CHUNK);
    parser.tokenizer.write(text.slice(at, at + CHUNK), false);
  }
  parser.tokenizer.write("", true);
  return parser.getFragment();
}

import type { Context } from "@decant/core";
import type { Frame } from "../sections/frame.js";

/** What the tags of one render tell each other. */
export class PageState {
  /** The innermost section or block that is rendering. */
  frame: Frame | undefined = undefined;
  /** What the `layout` tag chose, where `false` is none. */
  layout: string | false | undefined = undefined;
  /** The files whose `javascript` tag was reached. */
  readonly scripts = new Set<string>();
}

const createState = (): PageState => new PageState();

export function pageState(context: Context): PageState {
  return context.renderState(createState);
}

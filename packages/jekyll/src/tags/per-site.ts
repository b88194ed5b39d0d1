import type { Context } from "@decant/core";
import { globalField } from "../values/fields.js";
import { ListedDrop } from "../values/listed-drop.js";

/** State that lasts for a whole build. Any other `site` may change between renders, so each has its own. */
export function perSite<State>(create: (context: Context) => State): (context: Context) => State {
  const states = new WeakMap<object, State>();
  const ofRender = (): object => ({});
  return (context) => {
    const site = globalField(context, "site");
    const owner = site instanceof ListedDrop ? site : context.renderState(ofRender);
    if (!states.has(owner)) states.set(owner, create(context));
    return states.get(owner) as State;
  };
}

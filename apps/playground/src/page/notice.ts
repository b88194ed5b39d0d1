import { byId, element } from "./dom.js";

const notice = byId("notice");

/** Shows a message under the header, in place of the last one. */
export function notify(message: string, action?: { readonly label: string; run(): void }): void {
  const button = (label: string, run?: () => void): HTMLElement => {
    const onclick = (): void => {
      dismissNotice();
      run?.();
    };
    return element("button", { type: "button", className: "quiet", onclick }, label);
  };
  const buttons = [...(action ? [button(action.label, action.run)] : []), button("Dismiss")];
  notice.replaceChildren(element("p", {}, message), ...buttons);
}

export function dismissNotice(): void {
  notice.replaceChildren();
}

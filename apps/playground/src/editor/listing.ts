import { javascript } from "@codemirror/lang-javascript";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { appearance } from "./appearance.js";

/** Text that can be read and copied. Only the part in sight is laid out, so megabytes stay quick. */
export class Listing {
  readonly #extensions: Extension;
  readonly #view = new EditorView();

  constructor(label: string, language: "text" | "javascript") {
    this.#extensions = [appearance(label), EditorState.readOnly.of(true), language === "text" ? [] : javascript()];
  }

  showing(text: string): HTMLElement {
    const position = this.#view.scrollSnapshot();
    // Given as a change, all of the text would be laid out if the view is out of sight.
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
    this.#view.dispatch({ effects: position });
    return this.#view.dom;
  }
}

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { liquid } from "@codemirror/lang-liquid";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, tooltips } from "@codemirror/view";
import type { Span } from "@decant/core";
import type { Problem } from "../report.js";
import { appearance } from "./appearance.js";

const LANGUAGES = { liquid: liquid(), json: json() };

/** One file's editor. It leaves the Tab key to the page, so the keyboard is never trapped. */
export class Editor {
  readonly #extensions: Extension;
  readonly #view: EditorView;

  constructor(label: string, language: keyof typeof LANGUAGES, onChange: () => void, extra: Extension = []) {
    this.#extensions = [
      appearance(label),
      LANGUAGES[language],
      extra,
      history(),
      bracketMatching(),
      tooltips({ position: "fixed" }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.#view = new EditorView({ extensions: this.#extensions });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, which does not count as a change. */
  load(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ place, ...rest }) =>
      place ? { ...rest, from: this.#within(place.start), to: this.#within(place.end) } : [],
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  select({ start, end }: Span): void {
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor: this.#within(end), head: this.#within(start) }, scrollIntoView: true });
  }

  lineAt(offset: number): number {
    return this.#view.state.doc.lineAt(this.#within(offset)).number;
  }

  destroy(): void {
    this.#view.destroy();
  }

  #within(offset: number): number {
    return Math.min(offset, this.#view.state.doc.length);
  }
}

import type { Draft, FileKey } from "../draft.js";
import { completing } from "../editor/completion.js";
import { Editor } from "../editor/editor.js";
import type { Place, Report, Vocabulary } from "../report.js";
import { byId } from "./dom.js";
import type { Places } from "./lists.js";
import { notify } from "./notice.js";
import { Tabs } from "./tabs.js";

interface OpenPartial {
  name: string;
  readonly editor: Editor;
}

type Files = Omit<Draft, "flavor">;

/** The editors of the template, the partials and the data. */
export class Sources implements Places {
  readonly #onChange: () => void;
  readonly #panel = byId("source");
  readonly #name = byId<HTMLInputElement>("partial-name");
  /** The template has the first tab, so a partial's is one past its index. */
  readonly #tabs = new Tabs(byId("files"), this.#panel, (tab) => this.#open(this.#partials[tab - 1]));
  readonly #template: Editor;
  readonly #data: Editor;
  #partials: OpenPartial[] = [];
  #opened: OpenPartial | undefined;
  #vocabulary: Vocabulary | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#template = this.#liquidEditor("Template");
    this.#data = new Editor("Data", "json", onChange);
    byId("data").append(this.#data.element);
    byId("add-partial").onclick = () => this.#add();
    byId("remove-partial").onclick = () => this.#opened && this.#remove(this.#opened);
    this.#name.oninput = () => this.#opened && this.#rename(this.#opened);
    this.#open(undefined);
  }

  get files(): Files {
    const partials = this.#partials.map(({ name, editor }) => ({ name, text: editor.text }));
    return { template: this.#template.text, partials, data: this.#data.text };
  }

  load({ template, partials, data }: Files): void {
    for (const { editor } of this.#partials) editor.destroy();
    this.#template.load(template);
    this.#data.load(data);
    this.#partials = partials.map(({ name, text }) => this.#partial(name, text));
    this.#open(undefined);
  }

  /** The report must be that of the present files. */
  annotate({ problems, vocabulary }: Report): void {
    this.#vocabulary = vocabulary ?? this.#vocabulary;
    const problemsIn = (file: FileKey) => problems.filter(({ place }) => place?.file === file);
    for (const file of ["template", "data", ...this.#partials.keys()] as const)
      this.#editorOf(file)?.underline(problemsIn(file));
    this.#tabs.flag((tab) => problemsIn(tab === 0 ? "template" : tab - 1).length > 0);
  }

  reveal({ file, ...span }: Place): void {
    if (file !== "data") this.#open(file === "template" ? undefined : this.#partials[file]);
    this.#editorOf(file)?.select(span);
  }

  describe({ file, start }: Place): string {
    return `${typeof file === "number" ? this.#partials[file]?.name : file}:${this.#editorOf(file)?.lineAt(start)}`;
  }

  #editorOf(file: FileKey): Editor | undefined {
    if (typeof file === "number") return this.#partials[file]?.editor;
    return file === "data" ? this.#data : this.#template;
  }

  #liquidEditor(label: string): Editor {
    return new Editor(
      label,
      "liquid",
      this.#onChange,
      completing(() => this.#vocabulary),
    );
  }

  #partial(name: string, text: string): OpenPartial {
    const editor = this.#liquidEditor("Partial");
    editor.load(text);
    return { name, editor };
  }

  /** Without a partial, it opens the template. */
  #open(partial: OpenPartial | undefined): void {
    this.#opened = partial;
    this.#panel.replaceChildren((partial?.editor ?? this.#template).element);
    byId("partial-tools").hidden = !partial;
    this.#name.value = partial?.name ?? "";
    this.#showTabs();
  }

  #showTabs(): void {
    const labels = ["Template", ...this.#partials.map(({ name }) => name || "(no name)")];
    this.#tabs.show(labels, this.#opened ? this.#partials.indexOf(this.#opened) + 1 : 0);
  }

  #add(): void {
    let number = 1;
    while (this.#partials.some(({ name }) => name === `partial${number}`)) number++;
    this.#insert(this.#partial(`partial${number}`, ""), this.#partials.length);
    this.#name.focus();
    this.#name.select();
  }

  #insert(partial: OpenPartial, index: number): void {
    this.#partials.splice(index, 0, partial);
    this.#open(partial);
    this.#onChange();
  }

  #rename(partial: OpenPartial): void {
    partial.name = this.#name.value.trim();
    this.#showTabs();
    this.#onChange();
  }

  #remove(partial: OpenPartial): void {
    const { name, editor } = partial;
    const { text } = editor;
    const index = this.#partials.indexOf(partial);
    this.#partials.splice(index, 1);
    editor.destroy();
    this.#open(undefined);
    byId("add-partial").focus();
    this.#onChange();
    notify(`Removed '${name}'.`, { label: "Undo", run: () => this.#insert(this.#partial(name, text), index) });
  }
}

import { TextDrop } from "../values/text-drop.js";

export class TemplateDrop extends TextDrop {
  readonly name: string;
  readonly directory: string | undefined;

  constructor(
    type: string,
    readonly suffix: string | undefined,
  ) {
    super();
    [this.name = type, this.directory] = type.split("/").reverse();
  }

  override valueOf(): string {
    return [this.directory && `${this.directory}/`, this.name, this.suffix && `.${this.suffix}`]
      .filter(Boolean)
      .join("");
  }
}

import { parseFailure } from "../errors.js";
import type { Steps } from "../extend/generators.js";
import type { Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import type { LookupType } from "../load/file-system.js";
import { reference } from "../load/files.js";
import { ParseStream } from "./parse-stream.js";
import { scan } from "./scan.js";
import { Token, TokenKind, type TopLevelToken } from "./tokens.js";
import { TreeBuilder } from "./tree-builder.js";

/** What a custom tag parses its body with. Each method takes the tokens that it uses out of the array. */
export class Parser {
  readonly #liquid: Liquid;
  readonly #builder: TreeBuilder;

  constructor(liquid: Liquid) {
    this.#liquid = liquid;
    this.#builder = new TreeBuilder(liquid, this);
  }

  parse(html: string, file?: string): Template[] {
    const { options, engine } = this.#liquid;
    const input = String(html);
    if (input.length > engine.parseLimit) {
      const token = new Token(TokenKind.HTML, input, 0, 0, file);
      throw parseFailure(new Error("parse length limit exceeded"), token);
    }
    return this.parseTokens(scan({ input, file }, options));
  }

  parseTokens(tokens: TopLevelToken[]): Template[] {
    return this.#builder.templates(tokens);
  }

  parseToken(token: TopLevelToken, remainTokens: TopLevelToken[]): Template {
    return this.#builder.template(token, remainTokens);
  }

  parseStream(tokens: TopLevelToken[]): ParseStream {
    return new ParseStream(tokens, this);
  }

  parseFile(file: string, sync = false, type: `${LookupType}` = "root", currentFile?: string): Steps<Template[]> {
    return this.#liquid.engine.files.load(reference(file, type, currentFile), sync);
  }

  /** @internal */
  get builder(): TreeBuilder {
    return this.#builder;
  }

  /** @internal Fails for what a template's parse would fail for. */
  checkValue(text: string): void {
    if (this.#liquid.options.strictFilters)
      this.#builder.markup(new Token(TokenKind.Word, text, 0, 0), "JsValue", 0, text.length);
  }
}

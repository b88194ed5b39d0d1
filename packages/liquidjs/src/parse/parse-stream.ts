import type { Template } from "../extend/tag.js";
import type { Any } from "../values/host.js";
import type { Parser } from "./parser.js";
import { type TagToken, type TopLevelToken, TypeGuards } from "./tokens.js";

/** Parses the tokens after a tag until a handler stops it. A token that a handler takes is not parsed. */
export class ParseStream {
  readonly #handlers = new Map<string, (this: ParseStream, value: Any) => unknown>();
  readonly #tokens: TopLevelToken[];
  readonly #parser: Parser;
  #isStopped = false;

  /** @internal */
  constructor(tokens: TopLevelToken[], parser: Parser) {
    this.#tokens = tokens;
    this.#parser = parser;
  }

  /** The events are `start`, `token`, `tag:` and a name, `template`, and `end` if the tokens run out. */
  on<Value = Any>(event: string, handler: (this: ParseStream, value: Value) => unknown): this {
    this.#handlers.set(event, handler);
    return this;
  }

  start(): this {
    this.#emit("start");
    while (!this.#isStopped) {
      const token = this.#tokens.shift();
      if (!token) {
        this.#emit("end");
        break;
      }
      if (this.#emit("token", token)) continue;
      if (TypeGuards.isTagToken(token) && this.#emit(`tag:${token.name}`, token)) continue;
      this.#emit("template", this.#parser.parseToken(token, this.#tokens));
    }
    return this;
  }

  stop(): this {
    this.#isStopped = true;
    return this;
  }

  #emit(event: string, value?: TopLevelToken | TagToken | Template): boolean {
    const handler = this.#handlers.get(event);
    handler?.call(this, value);
    return handler !== undefined;
  }
}

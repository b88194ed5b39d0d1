import type { Span, Statement, Tag, TagDefinition } from "@decant/core";
import type { Fault } from "../check.js";
import type { Language } from "../project/language.js";
import { Conditions } from "./conditions.js";
import { addChoice, addLoop, addToken, type Flow, type Way } from "./flow.js";
import { TokenReader } from "./token-reader.js";
import type { Token } from "./tokens.js";

export interface Html {
  /** In the order of the source, with those in blocks such as `capture`. */
  readonly tokens: readonly Token[];
  readonly flow: Flow;
  /** The flows of blocks such as `capture`, whose text is printed elsewhere or never. */
  readonly asides: readonly Aside[];
  /** A tag, comment or raw element that the end of the template cuts off. */
  readonly fault: Fault | undefined;
}

interface Aside {
  readonly flow: Flow;
  /** It has both start and end tags, and so is more than a piece such as a separator. */
  readonly isMarkup: boolean;
}

interface Findings {
  readonly tokens: Token[];
  readonly asides: Aside[];
}

/** Blocks of Liquid whose text is code. */
const CODE_BLOCKS = new Set(["graphql", "highlight", "parse_json", "style"]);
const INTERRUPTS = new Set(["break", "continue", "return"]);

export function readHtml(source: string, body: readonly Statement[], language: Language): Html {
  const found: Findings = { tokens: [], asides: [] };
  const { flow, fault } = new Fragment(source, 0, language, found).read(body);
  found.tokens.sort((left, right) => left.start - right.start);
  return { ...found, flow, fault };
}

/** Text that is printed in one piece: the template, or the body of a block such as `capture`. */
class Fragment {
  readonly #reader: TokenReader;
  readonly #conditions = new Conditions();
  #flow: Flow = [];
  #interrupts = 0;

  constructor(
    readonly source: string,
    start: number,
    readonly language: Language,
    readonly found: Findings,
  ) {
    this.#reader = new TokenReader(source, start, (token) => {
      found.tokens.push(token);
      addToken(this.#flow, token);
    });
  }

  read(body: readonly Statement[]): Pick<Html, "flow" | "fault"> {
    this.#statements(body);
    return { fault: this.#reader.finish(), flow: this.#flow };
  }

  #statements(body: readonly Statement[]): void {
    for (const statement of body) {
      if (statement.kind === "text") this.#reader.text(statement);
      else if (statement.kind === "output") this.#reader.printed(statement);
      else this.#tag(statement);
    }
  }

  #tag(tag: Tag): void {
    const definition = this.language.tags.get(tag.name);
    const effect = this.language.scopeOf(tag);
    if (INTERRUPTS.has(tag.name)) this.#interrupts++;
    else if (tag.name === "raw" || definition?.body === "rest" || definition?.body === "lines")
      this.#statements(tag.body);
    else if (definition?.body !== "block" || CODE_BLOCKS.has(tag.name) || tag.body.length + tag.branches.length === 0) {
      if (!definition?.blank) this.#reader.printed(tag);
    } else if (definition.blank === "always") {
      if (!this.#reader.isInRawText) this.#aside(tag);
    } else this.#block(tag, definition, effect.binds?.some((name) => name.endsWith("loop")) ?? false);
    for (const name of effect.assigns ?? []) this.#conditions.assign(name);
  }

  #aside({ start, body }: Tag): void {
    const { tokens, asides } = this.found;
    const first = tokens.length;
    const { flow, fault } = new Fragment(this.source, start, this.language, this.found).read(body);
    const kinds = new Set(tokens.slice(first).map(({ kind }) => kind));
    if (flow.length > 0) asides.push({ flow, isMarkup: !fault && kinds.has("start") && kinds.has("end") });
  }

  #block(tag: Tag, definition: TagDefinition, isLoop: boolean): void {
    if (!isLoop && !definition.branches) {
      this.#statements(tag.body);
      return;
    }
    const ways: Omit<Way, "facts">[] = [];
    const interrupts = this.#interrupts;
    this.#reader.skipTo(tag.body[0]?.start ?? tag.markupSpan.start);
    const { place } = this.#reader;
    for (const [index, { body }] of [tag, ...tag.branches].entries()) {
      if (index === 0 && tag.name === "case") continue;
      const way = this.#way(body, tag.branches[index] ?? { start: tag.end, end: tag.end });
      if (this.#reader.place !== place) {
        // The branch starts or ends a tag that the others start or end too, so only it can be followed.
        this.#reader.split();
        for (const step of way.flow) this.#flow.push(step);
        return;
      }
      ways.push(way);
    }
    const [first, second] = ways;
    if (isLoop && first) {
      addLoop(this.#flow, first.flow, second?.flow, first.isDoubtful);
      this.#interrupts = interrupts;
      return;
    }
    // Most blocks are balanced in themselves, and then their conditions need not be told apart.
    if (ways.every(({ flow }) => flow.length === 0)) return;
    // Several tests may well cover all cases between them.
    if (tag.branches.at(-1)?.name !== "else") ways.push({ flow: [], isDoubtful: tag.branches.length > 0 });
    const facts = this.#conditions.factsOf(tag);
    addChoice(
      this.#flow,
      ways.map((way, index) => ({ ...way, facts: facts[index] ?? [] })),
    );
  }

  #way(body: readonly Statement[], next: Span): Omit<Way, "facts"> {
    const [outer, interrupts] = [this.#flow, this.#interrupts];
    const flow: Flow = [];
    this.#flow = flow;
    this.#statements(body);
    this.#reader.skipTo(next.start);
    this.#flow = outer;
    return { flow, isDoubtful: this.#interrupts > interrupts };
  }
}

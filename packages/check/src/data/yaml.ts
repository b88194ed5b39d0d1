// YAML as Ruby reads it, since both Jekyll and platformOS do.
import type { Span } from "@decant/core";
import {
  EVENT_ID,
  type Event,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { type Data, type DataDocument, type DataEntry, type DataScalar, entriesOf, itemsOf } from "./tree.js";

/** Ruby lets quotes and brackets go on in a line with too little indentation, so such lines get more. */
const PADDING = " ".repeat(40);
const MOST_PADDED_LINES = 500;
/** Aliases of aliases can make a small text stand for a vast tree. */
const MOST_ALIASED_VALUES = 1_000_000;

/** Reads the first document of the text, or of a span of it. */
export function readYaml(text: string, span: Span = { start: 0, end: text.length }): DataDocument {
  let yaml = text.slice(span.start, span.end);
  const paddings: number[] = [];
  const inFile = (offset: number): number =>
    paddings.reduce((rest, at) => rest - Math.min(Math.max(offset - at, 0), PADDING.length), span.start + offset);
  for (;;) {
    try {
      return { syntax: "yaml", root: new Composer(yaml, inFile).document() };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const offset = error.mark?.position ?? 0;
      const line = yaml.lastIndexOf("\n", offset - 1) + 1;
      const isMendable = error.reason === "deficient indentation" && line > (paddings.at(-1) ?? -1);
      if (!isMendable || paddings.length === MOST_PADDED_LINES) {
        const start = Math.min(inFile(offset), span.end);
        return {
          syntax: "yaml",
          fault: { message: `Invalid YAML: ${error.reason}`, start, end: Math.min(start + 1, span.end) },
        };
      }
      paddings.push(line);
      yaml = yaml.slice(0, line) + PADDING + yaml.slice(line);
    }
  }
}

class Composer {
  readonly #yaml: string;
  readonly #inFile: (offset: number) => number;
  readonly #events: readonly Event[];
  readonly #anchors = new Map<string, { readonly data: Data; readonly size: number }>();
  #next = 1;
  /** Where the last value ended, which is where an empty one stands. */
  #reached: number;
  #values = 0;

  constructor(yaml: string, inFile: (offset: number) => number) {
    this.#yaml = yaml;
    this.#inFile = inFile;
    this.#events = parseEvents(yaml, {});
    this.#reached = inFile(0);
  }

  document(): Data | undefined {
    const root = this.#next < this.#events.length ? this.#value() : undefined;
    return root?.kind === "scalar" && root.value === null ? undefined : root;
  }

  #value(): Data {
    const event = this.#events[this.#next++] as Extract<Event, { anchorStart: number }>;
    const anchor = event.anchorStart < 0 ? undefined : this.#yaml.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor as string, event.anchorStart - 1);
    const before = this.#values++;
    const data = event.type === EVENT_ID.SCALAR ? this.#scalar(event) : this.#collection(event);
    if (anchor !== undefined) this.#anchors.set(anchor, { data, size: this.#values - before });
    return data;
  }

  #alias(name: string, offset: number): Data {
    const target = this.#anchors.get(name);
    if (!target) YAMLException.throwAt(this.#yaml, offset, `there is no anchor '${name}' before this alias`);
    this.#values += target.size;
    if (this.#values > MOST_ALIASED_VALUES + this.#events.length)
      YAMLException.throwAt(this.#yaml, offset, "the aliases stand for too many values");
    this.#reached = this.#inFile(offset + name.length + 1);
    return { ...target.data, start: this.#inFile(offset), end: this.#reached };
  }

  #scalar(event: ScalarEvent): DataScalar {
    const { valueStart, valueEnd, style, tagStart } = event;
    if (valueStart < 0) return { kind: "scalar", value: null, start: this.#reached, end: this.#reached };
    const quote = Number(style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED);
    const text = getScalarValue(this.#yaml, event);
    const value = style === SCALAR_STYLE.PLAIN && tagStart < 0 ? plainValue(text) : text;
    this.#reached = this.#inFile(valueEnd + quote);
    return { kind: "scalar", value, start: this.#inFile(valueStart - quote), end: this.#reached };
  }

  #collection(event: Extract<Event, { start: number }>): Data {
    const start = this.#inFile(event.start);
    this.#reached = start + 1;
    const items: Data[] = [];
    while (this.#events[this.#next]?.type !== EVENT_ID.POP) items.push(this.#value());
    this.#next++;
    const end = this.#reached;
    if (event.type === EVENT_ID.SEQUENCE) return { kind: "list", items, start, end };
    const [merged, own]: [DataEntry[], DataEntry[]] = [[], []];
    for (let index = 0; index < items.length; index += 2) {
      const [key, value] = items.slice(index, index + 2) as [Data, Data];
      const name = key.kind === "scalar" ? String(key.value ?? "") : "";
      if (name === "<<") merged.push(...[value, ...itemsOf(value).toReversed()].flatMap(entriesOf));
      else own.push({ key: name, keySpan: { start: key.start, end: key.end }, value });
    }
    return {
      kind: "hash",
      entries: [...merged.map((entry) => ({ ...entry, isMerged: true as const })), ...own],
      start,
      end,
    };
  }
}

/** `yes` and `no` stay text, since they are common as keys and no check depends on them. */
function plainValue(text: string): DataScalar["value"] {
  if (/^(?:|~|null)$/i.test(text)) return null;
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}

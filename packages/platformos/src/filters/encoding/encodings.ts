import { Drop, defineFilter, type FilterDefinition } from "@decant/core";
import { invalid } from "../operands.js";
import { base64, fromBase64, fromBytes, toBytes, withoutRawBytes } from "./bytes.js";
import { type Charset, charsetNamed } from "./charsets.js";

/** Bytes that know the name of their encoding. Any filter but `encoding` sees only the bytes. */
class Labelled extends Drop {
  readonly #bytes: string;
  readonly #encoding: string;

  constructor(bytes: string, encoding: string) {
    super();
    this.#bytes = bytes;
    this.#encoding = encoding;
  }

  static encodingOf(value: unknown): string {
    return value instanceof Labelled ? value.#encoding : "UTF-8";
  }

  override valueOf(): string {
    return this.#bytes;
  }
}

function labelled(bytes: string, { name }: Charset): unknown {
  return name === "UTF-8" ? bytes : new Labelled(bytes, name);
}

const encode = defineFilter({
  name: "encode",
  description: "Reads the bytes of text in one encoding, and writes its characters in another.",
  example: ["{{ 'é' | encode: 'ISO-8859-1', 'UTF-8' | base64_encode }}", "6Q=="],
  input: "string",
  parameters: [
    { name: "to", type: "string" },
    { name: "from", type: "string" },
  ],
  returns: "string",
  apply(bytes, to, from, context) {
    const [source, target] = [charsetNamed(from), charsetNamed(to)];
    if (source.name === target.name) return labelled(bytes, target);
    const text = source.decode(toBytes(bytes, context), context);
    if (withoutRawBytes(text) !== text) throw invalid(`The text is not valid ${source.name}`);
    context.allocate(text.length);
    return labelled(fromBytes(target.encode(text, context), context), target);
  },
});

const encoding = defineFilter({
  name: "encoding",
  description: "The name of the encoding that `encode` or `force_encoding` gave the text, or else `UTF-8`.",
  example: ["{{ 'tea' | encoding }}", "UTF-8"],
  input: "any",
  returns: "string",
  apply: Labelled.encodingOf,
});

const forceEncoding = defineFilter({
  name: "force_encoding",
  description: "Names another encoding for the text, and leaves its bytes as they are.",
  example: ["{{ 'tea' | force_encoding: 'iso-8859-2' | encoding }}", "ISO-8859-2"],
  input: "string",
  parameters: [{ name: "encoding", type: "string" }],
  returns: "string",
  apply(bytes, name, context) {
    context.allocate(bytes.length);
    return labelled(bytes, charsetNamed(name));
  },
});

const scrub = defineFilter({
  name: "scrub",
  description: "Takes out bytes that are invalid in the encoding, and the marks that stand for such bytes.",
  example: ["{{ 'dP9lYQ==' | base64_decode | scrub }}", "tea"],
  input: "string",
  parameters: [
    { name: "from", type: "string", default: "UTF-8" },
    { name: "to", type: "string", default: "UTF-8" },
  ],
  returns: "string",
  apply(bytes, from, to, context) {
    const text = withoutRawBytes(charsetNamed(from).decode(toBytes(bytes, context), context)).replaceAll("\uFFFD", "");
    const target = charsetNamed(to);
    context.allocate(text.length);
    return labelled(fromBytes(target.encode(text, context), context), target);
  },
});

const base64Encode = defineFilter({
  name: "base64_encode",
  overrides: true,
  description: "Base64 of text or of raw bytes, on one line.",
  example: ["{{ 'tea' | base64_encode }}", "dGVh"],
  input: "string",
  returns: "string",
  apply: (text, context) => base64(toBytes(text, context)),
});

const base64Decode = defineFilter({
  name: "base64_decode",
  overrides: true,
  description: "The bytes that Base64 stands for. It reads both alphabets, and passes over other characters.",
  example: ["{{ 'dG Vh' | base64_decode }}", "tea"],
  input: "string",
  returns: "string",
  apply: (text, context) => fromBytes(fromBase64(text), context),
});

export const ENCODINGS: readonly FilterDefinition[] = [
  encode,
  encoding,
  forceEncoding,
  scrub,
  base64Encode,
  base64Decode,
];

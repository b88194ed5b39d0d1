// A program as it is written for LiquidJS. types.test.ts compiles it against both libraries.
import {
  type Context,
  Drop,
  type Emitter,
  evalToken,
  type FilterImplOptions,
  type FS,
  Hash,
  Liquid,
  LiquidError,
  type LiquidOptions,
  LookupType,
  type Parser,
  Tag,
  type TagToken,
  type Template,
  Tokenizer,
  type TopLevelToken,
  TypeGuards,
  toPromise,
  Value,
  type ValueToken,
} from "@decant/liquidjs";

const fs: FS = {
  exists: async () => true,
  existsSync: () => true,
  readFile: async (path) => path,
  readFileSync: (path) => path,
  resolve: (_folder, file) => file,
};
const options: LiquidOptions = { root: ["views"], cache: 10, fs, outputEscape: (value: unknown) => `${value}` };
const engine = new Liquid(options);

const twice: FilterImplOptions = { raw: true, handler: (text: string) => text + text };
engine.registerFilter("twice", twice);
engine.registerFilter("add", (left: number, right: number) => left + right);
engine.registerFilter("site", function (key) {
  return this.context.getSync(["site", key]) ?? this.liquid.options.extname;
});

class Box extends Tag {
  private readonly title: Value;
  private readonly hash: Hash;
  private readonly body: Template[] = [];

  constructor(token: TagToken, remaining: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, remaining, liquid);
    this.title = new Value(this.tokenizer.readFilteredValue(), liquid);
    this.hash = new Hash(this.tokenizer.remaining());
    parser
      .parseStream(remaining)
      .on<Template>("template", (template) => this.body.push(template))
      .on("tag:endbox", function () {
        this.stop();
      })
      .start();
  }

  *render(context: Context, emitter: Emitter): Generator<unknown, void, string> {
    context.push({ hash: yield this.hash.render(context) });
    emitter.write(yield this.title.value(context));
    yield this.liquid.renderer.renderTemplates(this.body, context, emitter);
    context.pop();
  }
}
engine.registerTag("box", Box);

engine.registerTag("first", {
  parse(token: TagToken, remaining: TopLevelToken[]) {
    const value: ValueToken | undefined = new Tokenizer(token.args).readValue();
    this.value = value;
    this.next = remaining.filter((each) => TypeGuards.isTagToken(each) && each.name === "x");
  },
  async render(context: Context) {
    return toPromise(evalToken(this.value, context));
  },
});

class Pot extends Drop {
  liquidMethodMissing(key: string | number, context: Context) {
    return context.get([key]);
  }
}

engine.plugin(function (this: Liquid) {
  this.registerFilter("same", (value) => value);
});

export async function main(): Promise<string[]> {
  try {
    const html: string = await engine.renderFile("a", { pot: new Pot() }, { lookupType: LookupType.Partials });
    engine.renderToNodeStream(engine.parse(html)).on("end", () => {});
    return engine.globalVariablesSync(html);
  } catch (error) {
    return error instanceof LiquidError ? [error.message, error.token.getPosition().join()] : [];
  }
}

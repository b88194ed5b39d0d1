// What is known of a value before a template runs.
import type { Expression, FilterCall, Tag } from "@decant/core";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";

/** Where nothing is known, there is no shape. */
export type Shape = ObjectShape | ListShape | { readonly kind: "text" | "number" | "boolean" };

export interface ObjectShape {
  readonly kind: "object";
  readonly properties: ReadonlyMap<string, Shape | undefined>;
  /** Whether these are `all` its properties, `most` as with a platform's objects, or just `some`. */
  readonly knows: "all" | "most" | "some";
  /** It comes from the platform, and no template can change it. */
  readonly isFixed?: boolean;
  /** Its items, if it may be a list instead, as a field of a GraphQL query may. */
  readonly item?: Shape | undefined;
  /** Where the properties are declared, for a message: "this file's schema". */
  readonly origin?: string;
}

export interface ListShape {
  readonly kind: "list";
  readonly item: Shape | undefined;
}

export type Shapes = ReadonlyMap<string, Shape | undefined>;

/** A tag that stores a value in a variable, or at a place inside one. */
export interface Write {
  readonly path: Extract<Expression, { kind: "variable" }>["path"];
  readonly isAppend: boolean;
  readonly value: Shape | undefined;
}

export interface Inference {
  readonly file: SourceFile;
  readonly project: Project;
  shapeOf(expression: Expression): Shape | undefined;
  /** The shape after the filters. */
  filtered(input: Shape | undefined, filters: readonly FilterCall[]): Shape | undefined;
  /** What the template has made of a property so far. */
  propertyOf(shape: Shape | undefined, key: string): Shape | undefined;
  /** The value goes where it cannot be followed, and may be changed there. */
  release(shape: Shape | undefined): void;
}

/** What a flavor knows of its values. */
export interface Values {
  /** The variables that the file starts with. */
  globals(file: SourceFile, project: Project): Shapes;
  /** For the flavor's own kinds of expression, and pipelines that it knows more of. Nothing for any other. */
  expression?(node: Expression, inference: Inference): Shape | undefined;
  /** For a filter that only looks into its input: what it finds. Nothing for any other. */
  filter?(call: FilterCall, input: Shape | undefined, inference: Inference): { result: Shape | undefined } | undefined;
  /** For a tag that stores a value. It has to take the shapes of all the tag's expressions. */
  write?(tag: Tag, inference: Inference): Write | undefined;
}

export const NOUNS: Readonly<Record<Shape["kind"], string>> = {
  text: "text",
  number: "a number",
  boolean: "true or false",
  list: "an array",
  object: "a hash",
};

export const TEXT_SHAPE: Shape = { kind: "text" };
export const NUMBER_SHAPE: Shape = { kind: "number" };
export const BOOLEAN_SHAPE: Shape = { kind: "boolean" };

/**
 * Makes shapes of a platform's objects from the names of their properties, which whitespace divides.
 * `image:image` and `variants:[variant]` give the type of one, and `...media` adds those of another type.
 */
export function platformShapes<Name extends string>(
  table: Readonly<Record<Name, string>>,
): Readonly<Record<Name, ObjectShape>> {
  const sources = new Map(Object.entries<string>(table));
  const shapes = new Map(
    [...sources.keys()].map((name) => [
      name,
      { kind: "object", properties: new Map<string, Shape | undefined>(), knows: "most", isFixed: true } as const,
    ]),
  );
  const wordsOf = (name: string): string[] =>
    (sources.get(name) as string)
      .trim()
      .split(/\s+/)
      .flatMap((word) => (word.startsWith("...") ? wordsOf(word.slice(3)) : word));
  for (const [name, { properties }] of shapes) {
    for (const word of wordsOf(name)) {
      const [key = "", type = ""] = word.split(":");
      const isList = type.startsWith("[");
      properties.set(key, isList ? { kind: "list", item: shapes.get(type.slice(1, -1)) } : shapes.get(type));
    }
  }
  return Object.fromEntries(shapes) as Record<string, ObjectShape> as Record<Name, ObjectShape>;
}

/** What the backend needs to know of an app. */
export interface BackendApp {
  /** All files of a kind, less those that others override. It gives the same array until the app changes. */
  files(kind: "schema" | "partial" | "page" | "email" | "api_call" | "sms"): readonly BackendFile[];
}

export interface BackendFile {
  /** As Liquid names it, such as `contact` or `modules/blog/post`. */
  readonly name: string;
  /** From the app's folder. */
  readonly path: string;
  /** The front matter, or all of a YAML file. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /** The text after the front matter. */
  readonly body: string;
  /** The whole file. If it is given, it is rendered in place of the body, so that errors have its lines. */
  readonly text?: string;
  /** When it was last saved. */
  readonly modified?: Date;
}

/** What the query `instance` and `context.instance` give. */
export const INSTANCE = { id: 1, name: "local" } as const;

/** The name that the file gives itself, inside its module, or else the one that it has from its path. */
export function declaredName({ name, attributes }: BackendFile): string {
  const declared = attributes.name;
  if (typeof declared !== "string" || declared === "") return name;
  return declared.startsWith("modules/") ? declared : (/^modules\/[^/]+\//.exec(name)?.[0] ?? "") + declared;
}

// Where the files of an app are, and what templates call them.

/** The folders of each kind of file, in the order in which they are tried. The later ones are older spellings, but for `lib`. */
const FOLDERS = {
  partial: ["views/partials", "lib"],
  page: ["views/pages", "pages"],
  layout: ["views/layouts"],
  policy: ["authorization_policies"],
  form: ["forms", "form_configurations"],
  graphql: ["graphql", "graph_queries", "graphqls"],
  email: ["emails", "notifications/email_notifications"],
  sms: ["smses", "notifications/sms_notifications"],
  api_call: ["api_calls", "notifications/api_call_notifications"],
  schema: ["schema", "model_schemas", "custom_model_types"],
  profile: ["user_profile_types", "user_profile_schemas", "instance_profile_types"],
  translation: ["translations"],
  migration: ["migrations"],
  asset: ["assets"],
} as const;

export type FileKind = keyof typeof FOLDERS;

const APP_ROOTS = ["app", "marketplace_builder"];

function extensionsOf(kind: FileKind): readonly string[] {
  if (kind === "asset") return [""];
  if (kind === "graphql") return [".graphql"];
  if (kind === "schema" || kind === "profile" || kind === "translation") return [".yml"];
  // A partial can be any file, such as a stylesheet, and then has its extension in its name.
  return [".liquid", ".html.liquid", ...(kind === "partial" ? [""] : [])];
}

/** The folders, from the project's root, that hold files of a kind for the app or a module. An earlier one overrides a later one. */
export function foldersOf(kind: FileKind, module?: string): string[] {
  const roots =
    module === undefined
      ? APP_ROOTS
      : ["app/modules", "modules"].flatMap((root) => [`${root}/${module}/public`, `${root}/${module}/private`]);
  return roots.flatMap((root) => FOLDERS[kind].map((folder) => `${root}/${folder}`));
}

/**
 * The paths, from the project's root, that a name such as `modules/blog/posts/card` can stand for. The
 * first one that exists is meant. A name that would lead out of its folder has none.
 */
export function candidatePaths(name: string, kind: FileKind = "partial"): string[] {
  if (name.split("/").some((part) => part === "" || part === "." || part === "..") || /[\\\0]/.test(name)) return [];
  const [, module, inner = name] = /^modules\/([^/]+)\/(.+)$/s.exec(name) ?? [];
  const folders = foldersOf(kind, module);
  const pathsOf = (places: readonly string[], stem: string): string[] =>
    places.flatMap((folder) => extensionsOf(kind).map((extension) => `${folder}/${stem}${extension}`));
  if (kind !== "partial") return pathsOf(folders, inner);
  // As in Rails, older apps start a partial's file with an underscore, and keep some among their layouts.
  const last = inner.lastIndexOf("/") + 1;
  const views = inner.startsWith("layouts/")
    ? foldersOf("layout", module).map((folder) => folder.replace(/\/layouts$/, ""))
    : [];
  return [inner, `${inner.slice(0, last)}_${inner.slice(last)}`].flatMap((stem) =>
    pathsOf([...folders, ...views], stem),
  );
}

import type { FileKind } from "@decant/platformos";
import type { Fault } from "../../check.js";
import { ANY, type Field, type Form, faultAt, fieldsNamed, formFaults, HASH, LIST } from "../../data/fields.js";
import { type Data, itemsOf, scalarAt, textAt, valueAt } from "../../data/tree.js";
import { misspelling } from "../../misspelling.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { type App, dataOf, placeOf } from "./app.js";

const any = (names: string): Form["fields"] => fieldsNamed(names, ANY);
const oneOf = (choices: string): Field => ({ choices: choices.split(" ") });
const inEitherCase = (choices: string): Field => oneOf(`${choices} ${choices.toUpperCase()}`);

const NOTIFICATION = any("name to delay enabled trigger_condition locale");

const FIELDS: Partial<Record<FileKind, readonly [subject: string, fields: Form["fields"]]>> = {
  page: [
    "a page",
    {
      ...any("slug layout format converter handler redirect_to response_headers subdomain max_deep_level searchable"),
      ...any("default_layout dynamic_cache static_cache cache_for require_verified_user admin_page enable_profiler"),
      ...any("metadata_title metadata_meta_description metadata_description metadata_canonical_url"),
      method: inEitherCase("get post put patch delete options"),
      redirect_code: oneOf("301 302 307"),
      authorization_policies: LIST,
      layout_name: { replacement: "layout" },
      redirect_url: { replacement: "redirect_to" },
    },
  ],
  layout: ["a layout", any("converter")],
  partial: ["a partial", any("converter")],
  policy: ["an authorization policy", { ...any("name redirect_to flash_alert"), http_status: oneOf("403 404") }],
  email: [
    "an email",
    {
      ...NOTIFICATION,
      ...any("from reply_to cc bcc subject layout forced attachments unique_args"),
      layout_path: { replacement: "layout" },
    },
  ],
  sms: ["a text message", { ...NOTIFICATION, content: ANY }],
  api_call: [
    "an API call",
    {
      ...NOTIFICATION,
      ...any("request_headers callback format request_type"),
      headers: { replacement: "request_headers" },
    },
  ],
  form: [
    "a form",
    {
      ...any("name resource resource_owner fields configuration redirect_to flash_notice flash_alert spam_protection"),
      ...any("request_allowed live_reindex default_payload callback_actions async_callback_actions response_headers"),
      ...fieldsNamed("authorization_policies email_notifications sms_notifications api_call_notifications", LIST),
      return_to: { replacement: "redirect_to" },
    },
  ],
};

/** The lists whose items name other files. */
const ASSOCIATIONS: readonly (readonly [key: string, kind: FileKind, noun: string])[] = [
  ["authorization_policies", "policy", "authorization policy"],
  ["email_notifications", "email", "email"],
  ["sms_notifications", "sms", "text message"],
  ["api_call_notifications", "api_call", "API call"],
];

export function holdsLiquid(value: Data): boolean {
  return /\{[{%]/.test(textAt(value) ?? "");
}

export function frontMatterFaults(file: SourceFile, project: Project, app: App): Fault[] {
  const root = dataOf(file)?.root;
  const kind = placeOf(file.path)?.kind;
  const [subject, fields] = (kind && FIELDS[kind]) ?? [];
  if (!root || !fields) return [];
  const faults = formFaults(file, root, {
    subject: `the front matter of ${subject}`,
    fields: { ...fields, metadata: HASH },
    rejects: "all",
    excuses: (value) => holdsLiquid(value) || scalarAt(value) === null,
  });
  if (scalarAt(root, "layout") === false)
    faults.push(
      faultAt(valueAt(root, "layout") as Data, "'layout: false' gives the default layout. For none, write ''."),
    );
  for (const [key, target, noun] of ASSOCIATIONS) {
    for (const item of itemsOf(valueAt(root, key))) {
      const name = textAt(item);
      if (name === undefined || holdsLiquid(item) || !app.covers(name, target)) continue;
      if (app.candidates(name, target)?.some((path) => app.paths.has(path))) continue;
      const names = declaredNames(target, project, app);
      if (!names.includes(name))
        faults.push(misspelling(file, item, `The ${noun} '${name}' does not exist.`, name, names));
    }
  }
  return faults;
}

/** A file of these kinds goes by its path, or by the `name` in its front matter. */
function declaredNames(kind: FileKind, project: Project, app: App): string[] {
  const given = app.pathsOf(kind).flatMap((path) => {
    const file = project.file(path);
    const name = file && textAt(dataOf(file)?.root, "name");
    const module = placeOf(path)?.module;
    return name === undefined ? [] : module === undefined ? name : `modules/${module}/${name}`;
  });
  return [...app.namesOf(kind), ...given];
}

import type { Fault } from "../../check.js";
import {
  ANY,
  BOOLEAN,
  type Form,
  faultAt,
  fieldsNamed,
  formFaults,
  HASH,
  LIST,
  NUMBER,
  required,
  TEXT,
  valueFaults,
} from "../../data/fields.js";
import { type Data, itemsOf, scalarAt, textAt, valueAt } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";

type Fields = Form["fields"];

/** A label may also be a hash of texts by locale. */
const LABEL = { types: ["text", "hash"] } as const;
const INPUT: Fields = { id: required(TEXT), label: required(LABEL), default: ANY, placeholder: ANY };
const each = (types: string, fields: Fields): [string, Fields][] => types.split(" ").map((type) => [type, fields]);

const TYPES = new Map<string, Fields>([
  ...each("header paragraph", { content: required(LABEL) }),
  ...each("article blog collection color color_background color_scheme html image_picker inline_richtext", INPUT),
  ...each("link_list liquid page product richtext text text_alignment textarea url video", INPUT),
  // Older themes have these.
  ...each("font image snippet", INPUT),
  ...each("article_list collection_list product_list", { ...INPUT, limit: NUMBER }),
  ...each("metaobject metaobject_list", { ...INPUT, metaobject_type: required(TEXT), limit: NUMBER }),
  ...each("radio select", { ...INPUT, options: required(LIST) }),
  ...each("style.layout_panel style.size_panel style.spacing_panel", { ...INPUT, label: LABEL }),
  ["checkbox", { ...INPUT, default: BOOLEAN }],
  ["number", { ...INPUT, ...fieldsNamed("default min max", NUMBER), options: LIST }],
  ["range", { ...INPUT, ...fieldsNamed("default min max", required(NUMBER)), step: NUMBER, unit: LABEL }],
  ["font_picker", { ...INPUT, default: required(TEXT) }],
  ["video_url", { ...INPUT, accept: required(LIST) }],
  ["color_palette", { id: required(TEXT), default: required(HASH) }],
  ["color_scheme_group", { id: required(TEXT), definition: required(LIST), role: required(HASH) }],
]);

const TYPE = { ...required(TEXT), choices: [...TYPES.keys()] };
const OPTION: Form = {
  subject: "an option",
  rejects: "near",
  fields: { value: required(ANY), label: required(LABEL), group: LABEL, icon: ANY },
};

const MOST_RANGE_STEPS = 101;

/** The settings of one section or block, or of the whole theme, which share their ids. */
export function settingFaults(file: SourceFile, settings: readonly Data[]): Fault[] {
  const faults = settings.flatMap((setting) => faultsOfOne(file, setting));
  return [...faults, ...repeats(settings, "id", "setting")];
}

export function repeats(items: readonly Data[], key: string, noun: string): Fault[] {
  const seen = new Set<string>();
  return items.flatMap((item) => {
    const value = textAt(item, key);
    if (value === undefined) return [];
    if (seen.has(value)) return faultAt(valueAt(item, key) as Data, `Another ${noun} has the ${key} '${value}'.`);
    seen.add(value);
    return [];
  });
}

function faultsOfOne(file: SourceFile, setting: Data): Fault[] {
  const type = textAt(setting, "type") ?? "";
  const own = TYPES.get(type);
  const faults = formFaults(file, setting, {
    subject: own ? `a setting of type '${type}'` : "a setting",
    fields: { type: TYPE, info: LABEL, visible_if: TEXT, ...own },
    rejects: own ? "near" : "none",
  });
  if (faults.length > 0) return faults;
  if (type === "color_scheme_group") return settingFaults(file, itemsOf(valueAt(setting, "definition")));
  if (type === "range") return rangeFaults(setting);
  if (type !== "select" && type !== "radio") return [];
  const options = itemsOf(valueAt(setting, "options"));
  const given = valueAt(setting, "default");
  const choices = options.map((option) => String(scalarAt(option, "value")));
  return [
    ...options.flatMap((option) => formFaults(file, option, OPTION)),
    ...(given ? valueFaults(file, "default", given, { choices }) : []),
  ];
}

function rangeFaults(setting: Data): Fault[] {
  const number = (key: string): number => Number(scalarAt(setting, key) ?? 1);
  const at = (key: string, message: string): Fault[] => [faultAt(valueAt(setting, key) ?? setting, message)];
  const [min, max, step, given] = [number("min"), number("max"), number("step"), number("default")];
  if (step <= 0) return at("step", "The step must be more than 0.");
  if (max <= min) return at("max", "'max' must be more than 'min'.");
  if (given < min || given > max) return at("default", `The default must lie between ${min} and ${max}.`);
  const stepsTo = (value: number): number => Number(((value - min) / step).toFixed(6));
  if (stepsTo(max) > MOST_RANGE_STEPS) return at("step", `A range can have at most ${MOST_RANGE_STEPS} steps.`);
  return Number.isInteger(stepsTo(given)) ? [] : at("default", `The default must be ${min} plus steps of ${step}.`);
}

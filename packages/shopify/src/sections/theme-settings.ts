import type { Context, MaybePromise } from "@decant/core";
import { after } from "@decant/core/values";
import { jsonFiles } from "../json/files.js";
import { perRender } from "../render/per-render.js";
import { type Instance, readInstance } from "./instance.js";
import { readSettingDefinitions } from "./schema.js";
import { settingsOf } from "./settings.js";

/** The part of `settings_data.json` that is in use. */
export interface SettingsData {
  readonly values: Readonly<Record<string, unknown>>;
  /** The static sections, and those of `content_for_index`. */
  readonly sections: ReadonlyMap<string, Instance>;
  readonly indexOrder: readonly string[];
}

const NO_DATA: SettingsData = { values: {}, sections: new Map(), indexOrder: [] };

const schemaFile = jsonFiles((root) => root.items().flatMap((group) => readSettingDefinitions(group.get("settings"))));

const dataFile = jsonFiles((root): SettingsData => {
  const [chosen, presets] = [root.get("current"), root.get("presets")];
  const current =
    typeof chosen.value === "string"
      ? presets.get(chosen.value)
      : chosen.isPresent
        ? chosen
        : (presets.entries()[0]?.[1] ?? chosen);
  if (chosen.isPresent && !current.isPresent) chosen.fail(`There is no preset called '${chosen.value}'`);
  const sections = current
    .get("sections")
    .entries()
    .filter(([, section]) => !section.get("disabled").boolean(false));
  return {
    values: current.object(),
    sections: new Map(
      sections.map(([key, section]) => [key, readInstance(key, section, section.get("type").text(key))]),
    ),
    indexOrder: current
      .get("content_for_index")
      .items()
      .map((key) => key.text()),
  };
});

export const settingsData: (context: Context) => MaybePromise<SettingsData> = perRender((context) =>
  after(dataFile("config/settings_data.json", context), (data) => data ?? NO_DATA),
);

/** The `settings` object. The values that are given replace the stored ones. */
export function themeSettings(context: Context, given?: SettingsData["values"]): MaybePromise<object> {
  return after(schemaFile("config/settings_schema.json", context), (definitions) =>
    after(settingsData(context), ({ values }) => {
      const merged = given ? { ...values, ...given } : values;
      return definitions ? settingsOf(definitions, merged) : merged;
    }),
  );
}

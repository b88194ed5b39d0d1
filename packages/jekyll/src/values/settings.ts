/** A hash from YAML, such as `_config.yml` or front matter. */
export type Settings = Readonly<Record<string, unknown>>;

export function isSettings(value: unknown): value is Settings {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function sectionIn(settings: Settings, key: string): Settings {
  const value = settings[key];
  return isSettings(value) ? value : {};
}

export function listIn(settings: Settings, key: string): readonly unknown[] {
  return [settings[key]].flat().filter((item) => item !== null && item !== undefined);
}

/** Ruby's `a || b`, in which only nil and false give way. */
export function firstTruthy(...values: unknown[]): unknown {
  return values.find((value) => value !== null && value !== undefined && value !== false);
}

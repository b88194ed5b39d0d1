import type { Context } from "@decant/core";
import type { Host } from "./host.js";
import { memoryHost } from "./memory-host.js";

const DEFAULTS = "platformos host";

/** Carries the plugin's parts of the host in the environment's globals. Templates see nil. */
class Defaults {
  constructor(readonly parts: Partial<Host>) {}

  toLiquid(): null {
    return null;
  }
}

export function hostGlobals(parts: Partial<Host>): object {
  return { [DEFAULTS]: new Defaults(parts) };
}

const slot = (): { host?: Host } => ({});

/** Each part comes from the render's register `platformos`, or else from the plugin, or else is made for the render. */
export function hostOf(context: Context): Host {
  const state = context.renderState(slot);
  state.host ??= memoryHost({
    ...(context.options.globals as Record<string, Defaults | undefined> | undefined)?.[DEFAULTS]?.parts,
    ...(context.registers.platformos as Partial<Host> | undefined),
  });
  return state.host;
}

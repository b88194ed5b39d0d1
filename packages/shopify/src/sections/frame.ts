import type { Messages } from "../render/locales.js";
import type { Closest } from "./closest.js";
import type { Instance } from "./instance.js";

/** The variables that a section or block shares with the snippets that it renders. */
export interface Surroundings {
  section: object | undefined;
  block: object | undefined;
  closest: Closest;
}

/** One render of a section. */
interface SectionRun {
  readonly id: string;
  readonly type: string;
  readonly index: number | undefined;
  readonly locales: ReadonlyMap<string, Messages>;
  /** How often each block has been rendered. Later renders get ids of their own. */
  readonly renders: Map<string, number>;
}

/** A section or block while it renders. */
export interface Frame extends Surroundings {
  readonly run: SectionRun;
  readonly instance: Instance;
  /** Its id, of which those of its blocks are made. */
  readonly id: string;
}

import type { Plugin } from "@decant/core";

/** The filter `shout` and the tag `repeat`. */
export default function plugin(): Plugin;

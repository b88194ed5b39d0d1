// @ts-check
import { definePlugin } from "@decant/core";
import { repeat } from "./repeat.js";
import { shout } from "./shout.js";

const plugin = definePlugin({ name: "PLUGIN_NAME", filters: [shout], tags: [repeat] });

/** Gives the same plugin each time, so that two flavors can both bring it. */
export default () => plugin;

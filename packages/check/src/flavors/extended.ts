import { extended } from "@decant/extended";
import type { Flavor } from "../flavor.js";
import { plainConventions } from "./plain.js";

export const extendedFlavor: Flavor = { name: "extended", open: (files) => plainConventions(files, extended()) };

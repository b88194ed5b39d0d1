import { standard } from "@decant/liquid";
import type { Flavor } from "../flavor.js";
import { plainConventions } from "./plain.js";

export const standardFlavor: Flavor = { name: "standard", open: (files) => plainConventions(files, standard()) };

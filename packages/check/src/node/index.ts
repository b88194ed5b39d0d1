// `@decant/check/node`: projects on disk.
export { configFileIn } from "./config-file.js";
export { detectFlavors, findRoot } from "./detect.js";
export { type OpenProject, openProject, type ProjectOptions } from "./open-project.js";

export type { App, AppFile, FileKind } from "./app/app.js";

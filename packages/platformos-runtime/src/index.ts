export type { AppOptions } from "./execution/site.js";
export { openApp, type RunningApp } from "./open-app.js";
export { testReport } from "./testing/endpoints.js";
export type { TestResult } from "./testing/runner.js";

export { audit, type Finding } from "./audit.js";
export { type Failure, type Path, type RunOptions, runSuite, type SuiteReport } from "./runner.js";
export { type Case, expectedOutputs, optionsFor, parseSuite, type Suite } from "./suite.js";

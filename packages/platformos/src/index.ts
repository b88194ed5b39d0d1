export { type PlatformosOptions, platformos } from "./flavor.js";
export type { GraphQLRequest, Host, Job, LogEntry, PageResponse, Session } from "./host/host.js";
export { type JobTask, readJob } from "./host/job.js";
export { type MemoryHost, memoryHost } from "./host/memory-host.js";
export { candidatePaths, type FileKind, foldersOf } from "./lookup.js";
export { frontMatter } from "./syntax/front-matter.js";

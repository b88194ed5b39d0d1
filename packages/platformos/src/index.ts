export { platformos } from "./flavor.js";
export type {
  GraphQL,
  GraphQLRequest,
  Host,
  Job,
  JobQueue,
  LogEntry,
  PageResponse,
  Session,
  Transaction,
} from "./host/host.js";
export { type MemoryHost, memoryHost } from "./host/memory-host.js";

export { serve } from "./server.js";
export type { Host, OpenedProject } from "./workspace/host.js";

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { nodeHandler } from "@decant/pages/node";
import { requireFolder } from "../files.js";
import { UsageError } from "../report.js";
import { DevelopmentServer } from "../serve/development-server.js";
import type { ProjectFlags } from "../serve/project.js";
import { warnOfUnusedFlags } from "../serve/unused-flags.js";
import { watchFolder } from "../serve/watch.js";

interface Flags extends ProjectFlags {
  readonly host: string;
  readonly port: string;
}

export async function serve(folder: string, flags: Flags): Promise<void> {
  const { host } = flags;
  requireFolder(folder);
  if (!/^\d+$/.test(flags.port) || Number(flags.port) > 65_535) throw new UsageError(`'${flags.port}' is no port`);
  warnOfUnusedFlags(folder, flags);

  const server = createServer().listen(Number(flags.port), host);
  await once(server, "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const reason = code === "EADDRINUSE" ? "that port is in use. Choose another with --port" : code;
    throw new UsageError(`Cannot listen on ${host}:${flags.port}: ${reason}`);
  });
  const { address, port } = server.address() as AddressInfo;
  const origin = `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
  const site = new DevelopmentServer(folder, flags, origin, /^(?:127\.|::1$)/.test(address));
  server.on("request", nodeHandler(site.handle));
  const extras = [
    flags.theme,
    flags.store,
    ...(flags.config ? flags.config.split(",") : []),
    ...(flags.data ?? []).map((data) => data.replace(/^[\w-]+=/, "")),
  ];
  const watcher = await watchFolder(
    folder,
    extras.filter((path) => path !== undefined),
    () => site.reload(),
  );
  try {
    const { kind, base } = (await site.start()) ?? { kind: "project", base: "" };
    console.error(`Serving the ${kind} in ${folder} at ${origin}${base}/`);
  } catch (error) {
    server.close();
    await watcher.close();
    throw error;
  }
}

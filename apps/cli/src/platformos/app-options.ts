import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { LogEntry } from "@decant/platformos";
import type { AppOptions } from "@decant/platformos-runtime";
import { requireFolder } from "../files.js";
import { isPlatformosApp } from "../flavor/detect.js";
import { namedPlugins } from "../flavor/flavor.js";
import { UsageError } from "../report.js";

export interface AppFlags {
  readonly constant?: readonly string[];
  readonly allowHttp?: true;
  readonly environment?: AppOptions["environment"];
  readonly database?: string;
  readonly redis?: string;
  readonly redisPrefix?: string;
  readonly plugin?: readonly string[];
}

const DATA_FOLDER = ".decant";
const HTTP_TIMEOUT = 30_000;

export function requireApp(folder: string): void {
  if (!isPlatformosApp(requireFolder(folder)))
    throw new UsageError(
      `${folder} is no platformOS app: it has neither an app's folder 'app' nor modules in 'modules'`,
    );
}

/** What tests need too. */
export async function appOptions(flags: AppFlags): Promise<AppOptions> {
  const constants = (flags.constant ?? []).map((setting) => {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined) throw new UsageError("--constant takes NAME=VALUE");
    return [name, value] as const;
  });
  return {
    constants: Object.fromEntries(constants),
    environment: flags.environment ?? (process.env.NODE_ENV === "production" ? "production" : undefined),
    http: flags.allowHttp && send,
    plugins: (await namedPlugins(flags.plugin)).map(({ plugin }) => plugin),
  };
}

function send(request: Request): Promise<Response> {
  return fetch(request, { signal: AbortSignal.any([request.signal, AbortSignal.timeout(HTTP_TIMEOUT)]) });
}

/** The options for an app that keeps its data. With `existing`, no database is made where there is none. */
export async function storageOptions(
  folder: string,
  flags: AppFlags,
  database: "lasting" | "existing",
): Promise<AppOptions> {
  return {
    ...(await appOptions(flags)),
    database: databaseOf(folder, flags, database),
    ...(flags.redis !== undefined && (await (await import("./redis.js")).redisOptions(flags.redis, flags.redisPrefix))),
    onLog: printLog,
  };
}

function databaseOf(folder: string, { database }: AppFlags, kind: "lasting" | "existing"): string | undefined {
  if (database !== undefined) return database === ":memory:" ? undefined : database;
  const data = join(folder, DATA_FOLDER);
  const file = join(data, "data.sqlite");
  if (existsSync(file)) return file;
  if (kind === "existing") return undefined;
  try {
    mkdirSync(data, { recursive: true });
    writeFileSync(join(data, ".gitignore"), "*\n");
  } catch (error) {
    throw new UsageError(
      `Cannot write to ${data}: ${(error as NodeJS.ErrnoException).code}. Name another place with --database`,
    );
  }
  return file;
}

export function printLog({ type, message }: LogEntry): void {
  console.error(withoutControls(`[${type}] ${message}`).replaceAll("\n", "\n  "));
}

/** Visitors' text reaches the terminal, which must not obey it. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

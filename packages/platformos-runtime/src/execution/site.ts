import type { Plugin } from "@decant/core";
import type { Host, LogEntry } from "@decant/platformos";
import type { App } from "../app/app.js";
import type { Templates } from "../app/templates.js";
import type { Backend, JobQueue, SessionStore } from "../backend.js";

export interface AppOptions {
  /** The SQLite file. Without one, the data lives in memory. Tests never use it. */
  readonly database?: string | undefined;
  /** `context.environment`. The default is `development`, which alone has `/_tests`. */
  readonly environment?: "development" | "staging" | "production" | undefined;
  /** For `context.constants`. They hide stored ones of the same name. */
  readonly constants?: Readonly<Record<string, string>> | undefined;
  /** Makes outgoing requests, such as `fetch`. Without it, they are off. */
  readonly http?: Host["http"] | undefined;
  /** For the `cache` tag. By default it is in memory. */
  readonly cache?: Host["cache"] | undefined;
  /** By default, sessions are in the database. */
  readonly sessions?: SessionStore | undefined;
  /** Carries jobs to workers. By default they wait in the database. It is closed with the app. */
  readonly queue?: JobQueue | undefined;
  readonly plugins?: readonly Plugin[] | undefined;
  /** Gets what `log` writes, and the errors that queries answer with. */
  onLog?(entry: LogEntry): void;
  /** Gets the failures of pages, with their request, and those of jobs. By default they go to the console. */
  onError?(error: unknown, request?: Request): void;
}

/** An app with its data: what requests and jobs share. Each test has its own. */
export interface Site {
  readonly app: App;
  readonly templates: Templates;
  readonly translation: Host["translation"];
  readonly backend: Backend;
  readonly cache: Host["cache"];
  readonly options: AppOptions & Required<Pick<AppOptions, "environment" | "onLog" | "onError">>;
}

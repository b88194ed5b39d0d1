import type { Access } from "../database/access.js";
import type { BackendApp } from "../database/app.js";
import type { Data } from "../database/stored-values.js";
import type { Tables } from "../database/tables.js";
import type { Fetch } from "../notifications/api-call.js";
import type { Render } from "../notifications/template.js";

export interface VisitorSession {
  /** `undefined` deletes the field. */
  set(name: string, value: unknown): void;
  all(): Data;
  userId(): string | undefined;
  signIn(userId: string): unknown;
  signOut(): unknown;
}

/** The request, test or job on whose behalf queries run. */
export interface Caller {
  readonly session?: VisitorSession | undefined;
  /** For emails and API calls. Queries in that Liquid must go to the same client, to be part of its transaction. */
  readonly render?: Render | undefined;
  readonly log?: ((message: string, type: string) => void) | undefined;
}

/** What the resolvers of one query or mutation share. */
export interface Operation {
  readonly app: BackendApp;
  readonly tables: Tables;
  readonly access: Access;
  readonly caller: Caller;
  readonly fetch: Fetch | undefined;
  secret(): Promise<string>;
  /** Tells the workers that a job is waiting. */
  wakeWorkers(): void;
  /** Nested relations multiply, so the rows that one operation reads are counted. */
  rowsRead: number;
}

/** Each resolver states the types of its own parent and arguments, which the schema beside it guarantees. */
export type Resolver = (parent: never, args: never, operation: Operation) => unknown;

export type Resolvers = Readonly<Record<string, Resolver>>;

/** A piece of the schema. A field without a resolver is read from its parent. */
export interface Part {
  readonly types: string;
  readonly resolvers: Readonly<Record<string, Resolvers>>;
}

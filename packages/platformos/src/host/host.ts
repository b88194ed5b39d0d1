// All that the tags and filters of platformOS ask of the world outside a template.
import type { MaybePromise } from "@decant/core";
import type { CacheStore } from "@decant/extra-syntax";

/** A method that gives a promise works in async renders only. */
export interface Host {
  log(entry: LogEntry): void;
  readonly cache: CacheStore;
  readonly session: Session;
  /** Gives the job's id. */
  enqueue(job: Job): MaybePromise<string>;
  /** Gives the `data` of the result, with `errors` beside its fields if there are any. Templates may change it. */
  graphql(request: GraphQLRequest): MaybePromise<unknown>;
  /** If the work throws, all its queries and jobs are undone, and the error is thrown on. Transactions can nest. */
  transaction(work: () => MaybePromise<void>): MaybePromise<void>;
  readonly response: PageResponse;
  /** Makes an outgoing request, or throws if those are off. */
  http(request: Request): Promise<Response>;
  /** The address of a file under `assets`, such as `app.css` or `modules/blog/app.css`. */
  assetUrl(path: string): string;
  /** What the language has under a key such as `modules/blog/posts.title`: text, a list, a hash or `undefined`. */
  translation(language: string, key: string): unknown;
  /** The folders that `theme_render_rc` tries, in order. */
  themeSearchPaths(): MaybePromise<readonly string[]>;
  /** For the filter `is_token_valid`. Each of these three checks gives false where the host lacks it. */
  isTokenValid?(token: string, userId: string): MaybePromise<boolean>;
  /** For the filter `hcaptcha`, which passes on a request's parameters. */
  isCaptchaSolved?(parameters: Readonly<Record<string, unknown>>): MaybePromise<boolean>;
  /** For the filter `verify_access_key`. */
  isAccessKeyValid?(key: string): MaybePromise<boolean>;
  /** What `content_for` has stored. A page and its layout share it. */
  readonly blocks: Map<string, string>;
  /** For `include_form`: the name by which the loader knows the form's template, and the `fields` of its front matter. */
  form(name: string): { readonly template: string; readonly fields?: unknown };
}

export interface LogEntry {
  /** Text as it is, and any other value as JSON. */
  readonly message: string;
  readonly type: string;
  readonly template?: string | undefined;
}

export interface Session {
  /** What templates see as `context.session`. It is changed in place, and holds only what JSON can. */
  readonly values: Record<string, unknown>;
  signIn(userId: string, timeoutInMinutes: number | undefined): MaybePromise<void>;
}

/** What `background` asks for. It is plain data. */
export interface Job {
  /** What to run, and with which variables. `readJob` opens it. */
  readonly payload: string;
  /** The minutes to wait before the first attempt. */
  readonly delay: number;
  readonly priority: "low" | "default" | "high";
  /** How often it is tried in all, from 1 to 5. */
  readonly maxAttempts: number;
  readonly sourceName: string | undefined;
}

export interface GraphQLRequest {
  /** A stored query by its name, such as `modules/blog/posts/search`, or the text of an inline one with the `template:line` of its tag. */
  readonly query: { readonly name: string } | { readonly text: string; readonly origin: string };
  /** Copies, as `parseJson` gives them: whole floats and big integers stay what they are. The query may declare only some. */
  readonly variables: Readonly<Record<string, unknown>>;
}

/** Tags change it in place. */
export interface PageResponse {
  status: number;
  readonly headers: Headers;
}

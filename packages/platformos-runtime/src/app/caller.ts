import type { Host } from "@decant/platformos";
import type { App, AppFile } from "./app.js";

/** The request, job or test on whose behalf GraphQL runs. */
export interface Caller extends Pick<Host, "log" | "http" | "jobs" | "session"> {
  readonly app: App;
  /** The id of the user who is signed in. */
  userId(): string | undefined;
  signOut(): void;
  /** Renders Liquid, such as a value of front matter, with `context` and the variables. Output is not escaped. */
  renderText(text: string, variables: Readonly<Record<string, unknown>>): Promise<string>;
  /** Renders the body of a file as a page's is, inside the layout of that name if one is given. */
  renderFile(file: AppFile, variables: Readonly<Record<string, unknown>>, layout?: string): Promise<string>;
}

import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { parseJson } from "@decant/core";
import { isRecord } from "@decant/core/internal";
import type { Session } from "@decant/platformos";
import type { SessionStore } from "../backend.js";
import { writeJson } from "../database/stored-values.js";

interface Stored {
  readonly format: typeof FORMAT;
  readonly token: string;
  readonly values: Record<string, unknown>;
  user?: { readonly id: string; readonly expires: number | null };
  flash?: Record<string, string>;
}

const FORMAT = 1;
export const SESSION_SECONDS = 14 * 24 * 60 * 60;

const newId = (): string => randomBytes(32).toString("hex");
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** One visitor's session during one request. Nothing is stored for a visitor whose session holds nothing. */
export class VisitorSession implements Session {
  #id: string;
  readonly #firstId: string;
  readonly #data: Stored;
  readonly #firstText: string;

  /** Without arguments, an empty session. The token of one that was never stored follows from its id. */
  constructor(id = newId(), data?: Stored) {
    this.#id = id;
    this.#firstId = id;
    this.#data = data ?? { format: FORMAT, token: digest(`token ${id}`).toString("base64url"), values: {} };
    this.#firstText = writeJson(this.#data);
  }

  static async load(id: string | undefined, store: SessionStore): Promise<VisitorSession> {
    if (id === undefined || !/^[\da-f]{64}$/.test(id)) return new VisitorSession();
    const text = await store.get(id);
    const data = text === undefined ? undefined : parseJson(text, "<session>");
    return new VisitorSession(id, isRecord(data) && data.format === FORMAT ? (data as unknown as Stored) : undefined);
  }

  get id(): string {
    return this.#id;
  }

  get values(): Record<string, unknown> {
    return this.#data.values;
  }

  get token(): string {
    return this.#data.token;
  }

  get userId(): string | undefined {
    const { user } = this.#data;
    return user && (user.expires ?? Infinity) > Date.now() ? user.id : undefined;
  }

  accepts(token: unknown): boolean {
    return typeof token === "string" && timingSafeEqual(digest(token), digest(this.token));
  }

  /** The session gets a new id, so that one that was known beforehand gives no access. */
  signIn(id: string, minutes?: number): void {
    this.#data.user = { id, expires: minutes === undefined ? null : Math.round(Date.now() + minutes * 60_000) };
    this.#id = newId();
  }

  signOut(): void {
    delete this.#data.user;
  }

  /** Keeps a message for the next request. */
  flash(kind: string, message: string): void {
    this.#data.flash = { ...this.#data.flash, [kind]: message };
  }

  takeFlash(): Record<string, string> {
    const { flash = {} } = this.#data;
    delete this.#data.flash;
    return flash;
  }

  async save(store: SessionStore): Promise<void> {
    const text = writeJson(this.#data);
    const isRenamed = this.#id !== this.#firstId;
    if (isRenamed || text !== this.#firstText) await store.set(this.#id, text, SESSION_SECONDS);
    if (isRenamed) await store.delete(this.#firstId);
  }
}

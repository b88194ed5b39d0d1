import { cookiePairs } from "@decant/pages/internal";
import type { FormOutcome } from "../render/request.js";
import type { Given, Line } from "../store/records.js";

const COOKIE = "decant_cart";
const MOST_SESSIONS = 10_000;

/** It names its variant by id, so that it outlives a reload of the store. */
export interface StoredLine {
  /** Lines with the same variant and properties have the same key. */
  readonly key: string;
  readonly variantId: string;
  readonly quantity: number;
  readonly properties: Line["properties"];
}

/** What the shop remembers of one visitor. */
export interface Session {
  /** It is shown in the cart's JSON, so it is not the cookie's secret. */
  readonly cartToken: string;
  lines: readonly StoredLine[];
  note?: string | undefined;
  attributes: Line["properties"];
  /** As they were entered. The store has no discounts, so none applies. */
  discountCodes: readonly string[];
  /** That of the customer who has signed in. */
  email?: string | undefined;
  /** An account that the visitor made, and their changes to its addresses. Others never see them. */
  account?: { readonly email: string; readonly firstName: string; readonly lastName: string };
  addresses?: readonly Given[] | undefined;
  country?: string;
  /** For the next page only. */
  outcome?: FormOutcome | undefined;
}

export function newSession(): Session {
  return { cartToken: crypto.randomUUID(), lines: [], attributes: {}, discountCodes: [] };
}

/** Sessions in memory, by a cookie. A visitor gets one only when they change something. */
export class Sessions {
  readonly #sessions: Map<string, Session>;

  constructor(storage: Map<string, unknown>) {
    this.#sessions = storage as Map<string, Session>;
  }

  find(request: Request): Session | undefined {
    const [, secret = ""] = cookiePairs(request).find(([name]) => name === COOKIE) ?? [];
    const session = this.#sessions.get(secret);
    // The map's order is that of the last use.
    if (session && this.#sessions.delete(secret)) this.#sessions.set(secret, session);
    return session;
  }

  /** Gives the `Set-Cookie` header. The secret is always ours, whatever cookie the visitor sent. */
  keep(session: Session): string {
    const secret = crypto.randomUUID();
    if (this.#sessions.size >= MOST_SESSIONS) this.#sessions.delete(this.#sessions.keys().next().value as string);
    this.#sessions.set(secret, session);
    return `${COOKIE}=${secret}; Path=/; HttpOnly; SameSite=Lax`;
  }
}

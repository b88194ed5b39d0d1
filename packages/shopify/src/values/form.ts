import { type Context, Drop } from "@decant/core";
import { after, escapeHtml, property, toText } from "@decant/core/values";
import type { FormOutcome } from "../render/request.js";
import { openTag } from "./html.js";

/** The `form` object. Themes print its fields as they are, so those are escaped. */
export class FormDrop extends Drop {
  readonly id: string;
  readonly errors: FormErrors | null;
  readonly "posted_successfully?": boolean;
  readonly password_needed = true;
  readonly "password_needed?" = true;
  readonly #address: unknown;
  readonly #entered: FormOutcome["values"];

  constructor(type: string, id: string, subject: unknown, sent: FormOutcome | undefined) {
    super();
    const outcome = sent?.type === type ? sent : undefined;
    const hasErrors = Object.keys(outcome?.errors ?? {}).length > 0;
    this.#address = type === "customer_address" ? subject : undefined;
    this.#entered = outcome?.values ?? {};
    this.id = id || "new";
    this.errors = outcome && hasErrors ? new FormErrors(outcome.errors) : null;
    this["posted_successfully?"] = outcome ? !hasErrors : type === "customer_address";
  }

  set_as_default_checkbox(context: Context): string {
    const attributes = {
      type: "checkbox",
      id: `address_default_address_${this.id}`,
      name: "address[default]",
      value: 1,
    };
    return openTag("input", attributes, context);
  }

  override liquidMethodMissing(key: unknown, context: Context): unknown {
    if (typeof key !== "string") return undefined;
    const value = Object.hasOwn(this.#entered, key) ? this.#entered[key] : property(this.#address, key, context);
    return after(value, (settled) => settled && after(toText(settled, context), (text) => escapeHtml(text, context)));
  }
}

/** The names of the fields that were refused. */
export class FormErrors extends Drop {
  readonly translated_fields: Readonly<Record<string, string>>;

  constructor(readonly messages: FormOutcome["errors"]) {
    super();
    this.translated_fields = Object.fromEntries(Object.keys(messages).map((name) => [name, name.replaceAll("_", " ")]));
  }

  [Symbol.iterator](): Iterator<string> {
    return Object.keys(this.messages).values();
  }

  override toString(): string {
    return Object.keys(this.messages).join("");
  }
}

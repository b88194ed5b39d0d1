// Emails and text messages. None leaves the machine: each is rendered at once, and kept in the outbox.
import { DataError } from "../database/data-error.js";
import { asStructure } from "../database/properties.js";
import { asText } from "../database/stored-values.js";
import type { Notification } from "./outbox.js";
import type { NotificationTemplate } from "./template.js";

type Addresses = string | readonly string[] | null;
type Message = Pick<Notification, "content" | "options">;

export interface Email {
  readonly to: Addresses;
  readonly cc?: Addresses;
  readonly bcc?: Addresses;
  readonly reply_to?: Addresses;
  readonly from: string;
  readonly subject: string;
  readonly content: string;
}

export interface Sms {
  readonly to: string;
  readonly content: string;
}

export async function renderEmail(template: NotificationTemplate): Promise<Email> {
  return {
    to: await template.text("to"),
    cc: await template.text("cc"),
    bcc: await template.text("bcc"),
    reply_to: await template.text("reply_to"),
    from: await template.text("from"),
    subject: await template.text("subject"),
    content: await template.body(await template.text("layout", "layout_path")),
  };
}

export function emailMessage(email: Email): Message {
  const [to, cc, bcc] = [addressList(email.to), addressList(email.cc), addressList(email.bcc)];
  if (to.length + cc.length + bcc.length === 0) throw new DataError("The email has no recipient");
  const { from, subject, content } = email;
  const options = {
    to,
    cc,
    bcc,
    reply_to: addressList(email.reply_to),
    from: oneLine(from),
    subject: oneLine(subject),
  };
  return { content, options };
}

export async function renderSms(template: NotificationTemplate): Promise<Sms> {
  return { to: await template.text("to"), content: await template.body() };
}

export function smsMessage({ to, content }: Sms): Message {
  if (oneLine(to) === "") throw new DataError("The SMS has no recipient");
  return { content, options: { to: oneLine(to) } };
}

/** Liquid prints an array as JSON. In other text, commas divide the addresses unless they stand in quotes. */
function addressList(addresses: Addresses | undefined): string[] {
  const given = asStructure(addresses ?? []);
  const list = Array.isArray(given) ? given : (asText(given).match(/(?:"[^"]*"|[^,])+/g) ?? []);
  return list.map((address) => oneLine(asText(address ?? ""))).filter((address) => address !== "");
}

/** A line break would start another header. */
function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ").trim();
}

import { LiquidError } from "@decant/core";
import { DataError } from "../../database/data-error.js";
import { tableSource } from "../../database/sources.js";
import { type Data, readHash } from "../../database/stored-values.js";
import { type ApiCall, renderApiCall, sendApiCall } from "../../notifications/api-call.js";
import {
  type Email,
  emailMessage,
  renderEmail,
  renderSms,
  type Sms,
  smsMessage,
} from "../../notifications/messages.js";
import { addToOutbox, type Notification } from "../../notifications/outbox.js";
import { NotificationTemplate } from "../../notifications/template.js";
import { collection, collectionType, PAGING, type Paging, type Search } from "../collection.js";
import type { Operation, Part } from "../operation.js";
import { equalityOperators, TIME_FILTERS, TIME_SORTS } from "./common.js";

interface Sending {
  readonly template?: { readonly name: string } | null;
  readonly data?: Data | null;
  readonly email?: Email | null;
  readonly sms?: Sms | null;
  readonly api_call?: ApiCall | null;
  readonly options?: { readonly timeout?: number | null } | null;
}

const DEFAULT_TIMEOUT = 20;

/** Finds what to send in a template or in the arguments. Nothing if the template's own condition holds it back. */
async function prepare<Kind extends "email" | "sms" | "api_call">(
  kind: Kind,
  args: Sending,
  { app, caller }: Operation,
  render: (template: NotificationTemplate) => Promise<NonNullable<Sending[Kind]>>,
) {
  const inline = args[kind];
  if (inline) return { name: "inline", message: inline };
  if (!args.template) throw new DataError(`Give either template or ${kind}`);
  const template = new NotificationTemplate(app, kind, args.template.name, args.data, caller.render);
  if (!(await template.isEnabled())) return undefined;
  return { name: args.template.name, message: await render(template), template };
}

/** These mutations report a failure in their own `errors`, which few apps read, so it is logged too. */
async function reporting(operation: Operation, failed: Data, send: () => Promise<Data>): Promise<Data> {
  try {
    return { errors: [], ...(await send()) };
  } catch (error) {
    const isOfTemplate = error instanceof LiquidError && !/-limit$|^aborted$|^database/.test(error.code);
    if (!(error instanceof DataError || isOfTemplate)) throw error;
    operation.caller.log?.(error.message, "error");
    return { ...failed, errors: [{ message: error.message }] };
  }
}

function messageSender<Kind extends "email" | "sms">(
  kind: Kind,
  render: (template: NotificationTemplate) => Promise<NonNullable<Sending[Kind]>>,
  check: (message: NonNullable<Sending[Kind]>) => Pick<Notification, "content" | "options">,
) {
  return (_: unknown, args: Sending, operation: Operation) =>
    reporting(operation, { is_scheduled_to_send: false }, async () => {
      const prepared = await prepare(kind, args, operation, render);
      if (!prepared) return { is_scheduled_to_send: false };
      await addToOutbox(operation.access, {
        notification_type: kind === "email" ? "EMAIL" : "SMS",
        notification_id: prepared.name,
        ...check(prepared.message),
      });
      return { is_scheduled_to_send: true };
    });
}

function callApi(_: unknown, args: Sending, operation: Operation) {
  return reporting(operation, {}, async () => {
    const prepared = await prepare("api_call", args, operation, renderApiCall);
    if (!prepared) return {};
    const { name, message: call, template } = prepared;
    await addToOutbox(operation.access, {
      notification_type: "API_CALL",
      notification_id: name,
      content: call.body ?? "",
      options: { url: call.url, method: call.method.toUpperCase(), headers: call.headers ?? {} },
    });
    const response = await sendApiCall(call, operation.fetch, args.options?.timeout ?? DEFAULT_TIMEOUT);
    // The call was made, so a fault in its callback must not hide the answer.
    const callback = await reporting(operation, {}, async () => {
      await template?.markup(["callback"], { response });
      return {};
    });
    return { ...callback, response };
  });
}

const FROM_TEMPLATE = "template: NotificationTemplateInput, data: HashObject";

export const notifications: Part = {
  types: `
    input NotificationTemplateInput { name: String! }
    input NotificationEmailInput {
      to: [String!]!  cc: [String!]  bcc: [String!]  reply_to: [String!]
      from: String!  subject: String!  content: String!  delay: Int
    }
    input SmsSendInput { to: String!  content: String!  delay: Int }
    type NotificationSendEmailPayload { is_scheduled_to_send: Boolean!  errors: [BaseError!]! }
    type SmsSendPayload { is_scheduled_to_send: Boolean!  errors: [BaseError!]! }
    input ApiCallSendRequestInput { url: String!  method: String!  headers: HashObject  body: String }
    input ApiCallSendOptions { timeout: Int  internal: Boolean }
    type ApiCallSendPayload { response: Response  errors: [BaseError!]! }
    type Response { status: Int!  headers: HashObject  body: String }

    enum NotificationTypeEnum { EMAIL SMS API_CALL }
    type SentNotification {
      id: ID!  notification_type: NotificationTypeEnum!  notification_id: ID!  content: String  options: HashObject
      created_at: JSONDate!  updated_at: JSONDate!
    }
    ${collectionType("SentNotificationCollection", "SentNotification")}
    input NotificationTypeFilter { ${equalityOperators("NotificationTypeEnum")} }
    input SentNotificationsFilterInput {
      id: UniqIdFilter  notification_type: NotificationTypeFilter  notification_id: UniqIdFilter
      content: StringFilter  ${TIME_FILTERS}  or: [SentNotificationsFilterInput!]
    }
    input SentNotificationsSortInput { id: StandardSort  ${TIME_SORTS} }

    extend type RootQuery {
      admin_sent_notifications(
        filter: SentNotificationsFilterInput, sort: [SentNotificationsSortInput!], ${PAGING}
      ): SentNotificationCollection!
    }
    extend type RootMutation {
      email_send(${FROM_TEMPLATE}, email: NotificationEmailInput): NotificationSendEmailPayload
      sms_send(${FROM_TEMPLATE}, sms: SmsSendInput): SmsSendPayload
      api_call_send(${FROM_TEMPLATE}, api_call: ApiCallSendRequestInput, options: ApiCallSendOptions): ApiCallSendPayload
    }
  `,
  resolvers: {
    SentNotification: { options: ({ options }: { options: string }) => readHash(options) },
    RootQuery: {
      admin_sent_notifications: (_: unknown, args: Search & Paging, operation: Operation) =>
        collection(operation, tableSource("notifications"), args),
    },
    RootMutation: {
      email_send: messageSender("email", renderEmail, emailMessage),
      sms_send: messageSender("sms", renderSms, smsMessage),
      api_call_send: callApi,
    },
  },
};

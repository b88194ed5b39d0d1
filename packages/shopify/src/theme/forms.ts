// What the shop's forms do. Nothing is sent anywhere, and all that they change is in the visitor's session.
import { countryCodeOf } from "../drops/localization.js";
import type { FormOutcome } from "../render/request.js";
import type { Languages } from "./languages.js";
import { hashOf, type Params } from "./params.js";
import type { Shopper } from "./shopper.js";

export interface Submission {
  readonly params: Params;
  readonly shopper: Shopper;
  readonly languages: Languages;
  /** The page that has the form, and the one that its `return_to` names. */
  readonly from: string | undefined;
  readonly returnTo: string | undefined;
}

/** Gives the address of the next page. */
type Action = (submission: Submission, ...parts: string[]) => string;

const ADDRESS_FIELDS = "first_name last_name company address1 address2 city province zip country phone".split(" ");
const LONGEST_FIELD = 5000;

const ACTIONS: readonly (readonly [RegExp, Action])[] = [
  [/^\/contact$/, contact],
  [/^(\/blogs\/[^/]+\/[^/]+)\/comments$/, comment],
  [/^\/localization$/, localize],
  [/^\/password$/, ({ shopper }) => at("/", shopper)],
  [/^\/account$/, register],
  [/^\/account\/login$/, signIn],
  [/^\/account\/recover$/, recover],
  [/^\/account\/(reset|activate)$/, setPassword],
  [/^\/account\/addresses(?:\/(\d+))?$/, changeAddress],
];

/** There is no next page if the path takes no form. */
export function submit(submission: Submission): string | undefined {
  for (const [pattern, action] of ACTIONS) {
    const [whole, ...parts] = pattern.exec(submission.shopper.address.path) ?? [];
    if (whole !== undefined) return action(submission, ...parts);
  }
  return undefined;
}

function at(path: string, { address }: Shopper): string {
  return address.root + path;
}

function fieldsOf(given: unknown): Record<string, string> {
  const entries = Object.entries(hashOf(given))
    .filter(([, value]) => typeof value === "string")
    .slice(0, 50);
  return Object.fromEntries(
    entries.map(([name, value]) => [name.slice(0, 100), (value as string).slice(0, LONGEST_FIELD).trim()]),
  );
}

type Errors = Record<string, string | false | undefined>;

function emailError(email = ""): string | false {
  return email === "" ? "can't be blank" : !/^[^\s@<>"]+@[^\s@<>"]+$/.test(email) && "is invalid";
}

/** Themes print a customer's name as it is. */
function nameError(name: string): string | false {
  return /[<>"]/.test(name) && "is invalid";
}

function passwordError(password = ""): string | false {
  return password.length < 5 && "is too short (minimum is 5 characters)";
}

/** Tells the next page what became of the form, and gives whether it succeeded. */
function record(
  type: string,
  { password: _secret, password_confirmation: _again, ...values }: FormOutcome["values"],
  found: Errors,
  { session }: Shopper,
): boolean {
  const errors = Object.fromEntries(
    Object.entries(found).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
  const isAccepted = Object.keys(errors).length === 0;
  session.outcome = { type, errors, values: isAccepted ? {} : values };
  return isAccepted;
}

function contact({ params, shopper, from, returnTo }: Submission): string {
  const values = fieldsOf(params.contact);
  const isAccepted = record(
    params.form_type === "customer" ? "customer" : "contact",
    values,
    { email: emailError(values.email) },
    shopper,
  );
  return (isAccepted ? returnTo : undefined) ?? from ?? at("/", shopper);
}

function comment({ params, shopper }: Submission, article: string): string {
  const values = fieldsOf(params.comment);
  const errors = {
    author: !values.author && "can't be blank",
    email: emailError(values.email),
    body: !values.body && "can't be blank",
  };
  record("new_comment", values, errors, shopper);
  return at(encodeURI(article), shopper);
}

function localize({ params, shopper, languages, from, returnTo }: Submission): string {
  const { address, catalog, session } = shopper;
  const { country_code: country = "", locale_code: older, language_code: language = older ?? "" } = fieldsOf(params);
  if (catalog.store.shop.countries.includes(country)) session.country = country;
  const url = new URL(returnTo ?? from ?? "/", address.url);
  const { path } = languages.addressOf(url, url.pathname);
  return (
    `${languages.rootOf(language) ?? address.root}${path}`.replace(/^\/+/, "/").replace(/(?<=.)\/$/, "") + url.search
  );
}

function signIn({ params, shopper, returnTo }: Submission): string {
  if (params.guest) return at("/checkout", shopper);
  const values = fieldsOf(params.customer);
  const customer = shopper.customerWith(values.email);
  const isKnown = customer && (customer.password ?? values.password) === values.password;
  if (!record("customer_login", values, { form: !isKnown && "Incorrect email or password." }, shopper))
    return at("/account/login", shopper);
  Object.assign(shopper.session, { email: customer?.email, addresses: undefined });
  return returnTo ?? at("/account", shopper);
}

function register({ params, shopper, returnTo }: Submission): string {
  const values = fieldsOf(params.customer);
  const { email = "", first_name: firstName = "", last_name: lastName = "" } = values;
  const errors = {
    email: emailError(email) || (shopper.customerWith(email) && "has already been taken"),
    password: passwordError(values.password),
    first_name: nameError(firstName),
    last_name: nameError(lastName),
  };
  if (!record("create_customer", values, errors, shopper)) return at("/account/register", shopper);
  Object.assign(shopper.session, { email, account: { email, firstName, lastName }, addresses: undefined });
  return returnTo ?? at("/", shopper);
}

function recover({ params, shopper }: Submission): string {
  const values = fieldsOf(params);
  const isAccepted = record(
    "recover_customer_password",
    values,
    { form: !shopper.customerWith(values.email) && "No account found with that email." },
    shopper,
  );
  return at(`/account/login${isAccepted ? "" : "#recover"}`, shopper);
}

function setPassword({ params, shopper }: Submission, step: string): string {
  const values = fieldsOf(params.customer);
  const errors = {
    password: passwordError(values.password),
    password_confirmation: values.password !== values.password_confirmation && "must match the password",
  };
  return at(record(`${step}_customer_password`, values, errors, shopper) ? "/account" : `/account/${step}`, shopper);
}

function changeAddress({ params, shopper }: Submission, id: string | undefined): string {
  const all = shopper.customer(true)?.addresses ?? [];
  const values = fieldsOf(params.address);
  const index = all.findIndex((address) => String(address.id) === id);
  // Themes print an address as it is.
  const fields = ADDRESS_FIELDS.map((name) => [name, values[name]?.replace(/[<>"]/g, "")]);
  const nextId = Math.max(0, ...all.map((address) => Number(address.id))) + 1;
  const [former, countryCode] = [all[index], countryCodeOf(values.country ?? "")];
  // Our forms offer no provinces, so an address keeps its own while it stays in the country.
  const keepsProvince = former !== undefined && former.country_code === countryCode && !values.province;
  const address = {
    id: former?.id ?? nextId,
    ...Object.fromEntries(fields),
    ...(keepsProvince && { province: former.province, province_code: former.province_code }),
    country_code: countryCode,
  };
  const others = all.filter((_each, at) => at !== index);
  const place = values.default ? 0 : index === -1 ? all.length : index;
  shopper.session.addresses = params._method === "delete" ? others : others.toSpliced(place, 0, address).slice(0, 50);
  return at("/account/addresses", shopper);
}

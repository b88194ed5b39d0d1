/** Gift card templates call this. */
const QR_CODE = "window.QRCode = class {};\n";

/** The address pages of older themes call these. No country has provinces here, so their field is hidden. */
const COMMON = `window.Shopify ??= {};
Shopify.postLink = (action, { method = "post", parameters = {} } = {}) => {
  const form = Object.assign(document.createElement("form"), { action, method });
  for (const [name, value] of Object.entries(parameters))
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  document.body.appendChild(form).submit();
};
Shopify.CountryProvinceSelector = function (countryId, provinceId, { hideElement = provinceId } = {}) {
  const country = document.getElementById(countryId);
  const chosen = [...(country?.options ?? [])].find(({ value, text }) => [value, text].includes(country.dataset.default));
  if (chosen) chosen.selected = true;
  document.getElementById(hideElement)?.style.setProperty("display", "none");
};
`;

/** Stand-ins for the scripts on Shopify's CDN that themes cannot do without, by name. */
export const HOSTED_SCRIPTS: ReadonlyMap<string, string> = new Map([
  ["qrcode", QR_CODE],
  ["shopify_common", COMMON],
]);

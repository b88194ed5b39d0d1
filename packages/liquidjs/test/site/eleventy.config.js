import { RenderPlugin } from "@11ty/eleventy";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

export default function (config) {
  config.addPlugin(RenderPlugin);
  config.setLiquidOptions({ timezoneOffset: 0, globals: { currency: "EUR" } });
  config.addFilter("price", (cents, symbol = "€") => `${symbol}${(cents / 100).toFixed(2)}`);
  config.addFilter("here", function (text) {
    return `${text} at ${this.page.url}`;
  });
  config.addAsyncFilter("stock", (name) => later(name.length * 3));
  config.addShortcode("badge", function (label, count) {
    return `<b data-page="${this.page.fileSlug}">${label}: ${count}</b>`;
  });
  config.addAsyncShortcode("photo", (name) => later(`<img src="/${name}.jpg">`));
  config.addPairedShortcode("note-box", (content, kind) => `<aside class="${kind}">${content.trim()}</aside>`);
  config.addPairedAsyncShortcode("loud", (content) => later(content.toUpperCase()));
  config.addLiquidTag("twice", (engine) => ({
    parse(token) {
      this.expression = token.args;
    },
    async render(context) {
      return String(await engine.evalValue(this.expression, context)).repeat(2);
    },
  }));
}

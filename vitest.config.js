import { defineConfig } from "vitest/config";

// Tests import packages by name, so they run the built files, as Node loads them for a user.
const shared = { env: { TZ: "UTC" }, testTimeout: 60_000, server: { deps: { external: [/\/dist\//] } } };
const integration = "**/*.integration.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["{packages/*,apps/*,tools/*,examples}/test/**/*.test.ts"],
          exclude: [integration],
        },
      },
      { test: { ...shared, name: "integration", include: [`{packages,apps}/*/test/${integration}`] } },
    ],
  },
});

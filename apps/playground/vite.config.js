import { defaultClientConditions, defineConfig } from "vite";

const loopback = { host: "127.0.0.1" };

export default defineConfig({
  // Relative addresses let the built page live under any path.
  base: "./",
  server: loopback,
  preview: loopback,
  // Jekyll's highlighter has a dependency whose build for browsers needs a document, which a worker lacks.
  resolve: { conditions: ["worker", ...defaultClientConditions] },
  // Only a worker that is a module can load its flavors on demand.
  worker: { format: "es" },
  // The largest chunk is Sass, which is fetched only if a Jekyll template compiles a stylesheet.
  build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
});

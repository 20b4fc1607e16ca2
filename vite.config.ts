import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { ownShaders } from "./scripts/site/own-shaders.ts";
import { contentSecurityPolicy } from "./scripts/site/policy.ts";
import { sharedWorkers } from "./scripts/site/shared-workers.ts";

export default defineConfig({
  // Relative addresses let the site work from any folder.
  base: "./",
  plugins: [react(), sharedWorkers(), ownShaders(), contentSecurityPolicy()],
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  // The worker's imports are not found by the first scan, and finding them later would reload the page.
  optimizeDeps: { entries: ["index.html", "workers/*.worker.ts"] },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1200, license: { fileName: "licenses.txt" } },
});

import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { ownShaders } from "./scripts/own-shaders.ts";
import { sharedWorkers } from "./scripts/shared-workers.ts";

export default defineConfig({
  // Relative addresses let the site work from any folder.
  base: "./",
  plugins: [react(), sharedWorkers(), ownShaders()],
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  // The worker's imports are not found by the first scan, and finding them later would reload the page.
  optimizeDeps: { entries: ["index.html", "workers/*.worker.ts"] },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1200, license: { fileName: "licenses.txt" } },
});

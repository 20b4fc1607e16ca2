import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";

const hashOf = (contents: string | Buffer): string => createHash("sha256").update(contents).digest("base64");

/** Adds to a built site the service worker that keeps it, as `offline.js`. */
export async function writeOfflineWorker(folder: string): Promise<void> {
  const page = readFileSync(join(folder, "index.html"), "utf8");
  // Every browser that can run the site takes the WOFF2 form of a font.
  const names = readdirSync(join(folder, "assets")).filter((name) => !/\.(ttf|woff)$/.test(name));
  const files = Object.fromEntries(
    names.map((name) => [`assets/${name}`, `sha256-${hashOf(readFileSync(join(folder, "assets", name)))}`]),
  );
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    define: { SITE: JSON.stringify({ version: hashOf(JSON.stringify([page, files])), page, files }) },
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: { entry: "workers/offline.ts", formats: ["iife"], name: "offline", fileName: () => "offline.js" },
    },
  });
}

// Builds the static site, the command and the library into dist/.
import { execSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import * as z from "zod";
import { modelSchema } from "../src/model/schema.ts";
import { writeOfflineWorker } from "./site/offline.ts";

rmSync("dist", { recursive: true, force: true });
await build({ logLevel: "warn" });
await writeOfflineWorker("dist/site");
writeFileSync(
  "dist/site/model.schema.json",
  `${JSON.stringify(z.toJSONSchema(modelSchema, { io: "input" }), null, 2)}\n`,
);

// Everything is bundled in, so that the command starts without reading hundreds of small files.
await build({
  configFile: false,
  logLevel: "warn",
  publicDir: false,
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    target: "node20",
    // Every run parses all of it.
    minify: true,
    outDir: "dist/lib",
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      input: { index: "src/index.ts", cli: "src/cli/main.ts" },
      preserveEntrySignatures: "strict",
      platform: "neutral",
      external: [/^node:/],
    },
  },
});
chmodSync("dist/lib/cli.js", 0o755);
execSync("tsc -p tsconfig.library.json", { stdio: "inherit" });
console.error("Built the site in dist/site, and the command and the library in dist/lib.");

import { dirname, resolve } from "node:path";
import type { Plugin } from "vite";

const WORKER_ADDRESS = /new URL\("([^"]+\.worker\.ts)", import\.meta\.url\)/g;

/** Vite bundles each worker apart. Built with the page, they share its copy of the model, and one copy of the engine. */
export const sharedWorkers = (): Plugin => ({
  name: "shared-workers",
  apply: "build",
  enforce: "pre",
  // Preloading what an `import()` will need takes a document, which a worker lacks.
  config: () => ({
    build: {
      modulePreload: {
        polyfill: false,
        resolveDependencies: (_, needed, { hostType }) => (hostType === "html" ? needed : []),
      },
    },
  }),
  transform: {
    filter: { code: ".worker.ts" },
    handler(code, id) {
      const addressOf = (_: string, path: string): string =>
        `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "chunk", id: resolve(dirname(id), path) })}`;
      return { code: code.replace(WORKER_ADDRESS, addressOf), map: null };
    },
  },
});

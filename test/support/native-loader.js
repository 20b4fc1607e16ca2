// Lets Node itself import TypeScript. It registers itself, and then runs again in the thread of Node's loaders.
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";

if (isMainThread) register(import.meta.url);

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const [{ transformWithOxc }, path] = [await import("vite"), fileURLToPath(url)];
  const { code, map } = await transformWithOxc(readFileSync(path, "utf8"), path, { target: "node20" });
  const inline = Buffer.from(JSON.stringify({ ...map, sourcesContent: undefined })).toString("base64");
  const source = `${code}//# sourceMappingURL=data:application/json;base64,${inline}`;
  return { format: "module", shortCircuit: true, source };
}

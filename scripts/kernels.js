// Compiles the solver's AssemblyScript kernels into a TypeScript module that holds the binary as base64.
// Silent on success: `npm pack --json` and the like read standard output.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const folder = fileURLToPath(new URL("../src/engine/linalg/kernels", import.meta.url));
const sources = join(folder, "assembly");
const output = join(folder, "binary.generated.ts");

function fingerprint() {
  const hash = createHash("sha256").update(readFileSync(script));
  hash.update(createRequire(import.meta.url)("assemblyscript/package.json").version);
  for (const name of readdirSync(sources).sort()) {
    if (name.endsWith(".ts")) hash.update(name).update(readFileSync(join(sources, name)));
  }
  return hash.digest("hex");
}

async function compile() {
  const { main } = await import("assemblyscript/asc");
  const options = "-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory --use abort=";
  let binary;
  const { error, stderr } = await main(["index.ts", "--baseDir", sources, "-o", "out.wasm", ...options.split(" ")], {
    writeFile(name, contents) {
      if (name.endsWith(".wasm")) binary = contents;
    },
  });
  if (error) {
    process.stderr.write(`${stderr}The solver's kernels did not compile: ${error.message}\n`);
    process.exit(1);
  }
  return Buffer.from(binary).toString("base64");
}

const header = `// Written by scripts/kernels.js from sources with the hash ${fingerprint()}.\n`;
if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
  // Renamed into place, so that a watcher never reads half a file.
  const draft = join(folder, `${process.pid}.generated.ts`);
  writeFileSync(draft, `${header}export const BINARY: string =\n  "${await compile()}";\n`);
  renameSync(draft, output);
}

// Runs a measure in Node, or in a worker of Chromium. Each run has a process or a worker of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { CHROMIUM_FLAGS, findChromium } from "../browser/chromium.ts";

export const scratch = mkdtempSync(join(tmpdir(), "hourglass-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

let bundled: string | undefined;

async function bundle() {
  const lib = { entry: join(import.meta.dirname, "measures.ts"), name: "bench", formats: ["iife"] };
  bundled ??= (
    await build({ configFile: false, logLevel: "error", publicDir: false, build: { lib, write: false, minify: false } })
  )[0].output[0].code;
  return bundled;
}

const call = (measure, args) => `Promise.resolve(bench.MEASURES.${measure}(...${JSON.stringify(args)}))`;

export async function inNode(measure, ...args) {
  const file = join(scratch, "measure.cjs");
  writeFileSync(file, `${await bundle()}\n${call(measure, args)}.then((found) => console.log(JSON.stringify(found)));`);
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", file], { encoding: "utf8" }));
}

export async function withChromium(work) {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: [...CHROMIUM_FLAGS, "--js-flags=--expose-gc"],
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** In milliseconds. A browser that is still starting keeps both cores busy. */
const STARTING = 3000;

export async function inChromium(measure, ...args) {
  const code = `${await bundle()}\n${call(measure, args)}.then((found) => postMessage(found), (error) => postMessage({ error: String(error) }));`;
  const found = await withChromium(async (browser) =>
    (
      await browser.newPage()
    ).evaluate(`new Promise((started) => setTimeout(started, ${STARTING})).then(() => new Promise((done) => {
      const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(code)}])));
      worker.onmessage = ({ data }) => done(data);
      worker.onerror = ({ message }) => done({ error: message });
    }))`),
  );
  if (found.error) throw new Error(found.error);
  return found;
}

export const HOSTS = process.argv.includes("--node") ? { Node: inNode } : { Node: inNode, Chromium: inChromium };

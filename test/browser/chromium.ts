import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

export const CHROMIUM_FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Only WebGL needs the software GPU. Drawing the page itself through it is several times slower.
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** The Chromium that npm installed. On a bare system it needs the libraries and fonts that come with it. */
async function packagedChromium() {
  const { default: chromium } = await import("@sparticuz/chromium");
  const path = await chromium.executablePath();
  if (execSync(`ldd "${path}"`, { encoding: "utf8" }).includes("not found")) {
    const archive = new URL("../../node_modules/@sparticuz/chromium/bin/al2023.tar.br", import.meta.url);
    const folder = join(tmpdir(), "hourglass-chromium");
    mkdirSync(folder, { recursive: true });
    execSync("tar -x", { cwd: folder, input: brotliDecompressSync(readFileSync(archive)) });
    process.env.LD_LIBRARY_PATH = [join(folder, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync("/etc/fonts")) process.env.FONTCONFIG_PATH ??= join(tmpdir(), "fonts");
  return path;
}

/** The one named by CHROMIUM_PATH; else one on PATH or in its usual place; else the packaged one. */
export async function findChromium() {
  if (process.env.CHROMIUM_PATH === "packaged") return packagedChromium();
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform === "linux" && process.arch === "x64") return packagedChromium();
  // Elsewhere Playwright fetches its own, once, and finds it by itself.
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return undefined;
}

import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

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
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** The Chromium that npm installed. On a bare system it needs the libraries that it ships for one. */
async function packagedChromium() {
  const { default: chromium, inflate } = await import("@sparticuz/chromium");
  const path = await chromium.executablePath();
  if (execSync(`ldd "${path}"`, { encoding: "utf8" }).includes("not found")) {
    const libraries = await inflate(
      join(import.meta.dirname, "../../node_modules/@sparticuz/chromium/bin/al2023.tar.br"),
    );
    process.env.LD_LIBRARY_PATH = [join(libraries, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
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

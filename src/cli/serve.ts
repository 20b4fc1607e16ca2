import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { quote } from "../model/spelling.ts";
import { UsageError } from "./messages.ts";

export const DEFAULT_PORT = 5173;
const HOST = "127.0.0.1";
export const addressOf = (port: number): string => `http://${HOST}:${port}/`;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
};

/** Serves the files that the folder held at the start, by name. No path is ever built from a request. */
async function siteServer(folder: string): Promise<Server> {
  const names = await readdir(folder, { recursive: true });
  const files = new Map(names.filter(extname).map((name) => [`/${name.replaceAll(sep, "/")}`, join(folder, name)]));
  // Loaded here, so that the other commands start sooner.
  const { createServer } = await import("node:http");
  return createServer(async ({ url = "/", method }, response) => {
    const [path] = url.split("?");
    const file = files.get(path === "/" ? "/index.html" : path);
    const body =
      file && (method === "GET" || method === "HEAD") ? await readFile(file).catch(() => undefined) : undefined;
    const type = file && body ? (TYPES[extname(file)] ?? "application/octet-stream") : TYPES[".txt"];
    response.writeHead(body ? 200 : 404, {
      "Content-Type": type,
      // Those are named by their hashes.
      "Cache-Control": body && path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body ?? "Not found\n");
  });
}

async function listen(server: Server, port: number): Promise<Error | undefined> {
  return once(server.listen(port, HOST), "listening").then(
    () => undefined,
    (error: Error) => error,
  );
}

export async function serveCommand(port?: string): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new UsageError(`--port needs a number from 0 to 65535, not ${quote(port)}.`);
  }
  const server = await siteServer(fileURLToPath(new URL("../site", import.meta.url)));
  let failure = await listen(server, Number(port ?? DEFAULT_PORT));
  if (failure && port === undefined) {
    // The browser keeps documents by address, so those saved at the usual one will not show at another.
    console.error(`Port ${DEFAULT_PORT} is taken. Documents saved at ${addressOf(DEFAULT_PORT)} stay there.`);
    failure = await listen(server, 0);
  }
  if (failure)
    throw new UsageError(`Cannot serve on port ${port}: it is taken or not allowed. Choose another with --port.`);
  console.log(`Hourglass is at ${addressOf((server.address() as AddressInfo).port)}`);
}

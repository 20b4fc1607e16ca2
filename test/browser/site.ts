// A built site, served from a sub-folder as a static host would.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

export const SITE = join(import.meta.dirname, "../../dist/site");
const FOLDER = "/course/fem/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** `root` may be changed while it runs, as by a new release. */
export async function serve(root = SITE) {
  const server = createServer(async ({ url }, response) => {
    const path = normalize(url.startsWith(FOLDER) ? url.slice(FOLDER.length - 1) : "/outside");
    const file = join(site.root, url === FOLDER ? "index.html" : path);
    const body = await readFile(file).catch(() => undefined);
    const kept = body && path.startsWith("/assets/") && site.cacheable ? "max-age=600" : "no-store";
    response
      .writeHead(body ? 200 : 404, {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
        "Cache-Control": kept,
      })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const site = {
    root,
    cacheable: true,
    address: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    close: () => server.close().closeAllConnections(),
  };
  return site;
}

// The service worker, which keeps a copy of the site for use offline.
//
// Versions cannot mix. A page names its files by their hashes, and each version's copy is kept apart. The page comes from
// the network when there is one, so a reload always gives the newest. An old copy goes only when this worker takes over,
// which the browser delays until every tab that might need it has closed.

/** Written by the build. `files` gives each one's integrity hash. */
declare const SITE: { version: string; page: string; files: Record<string, string> };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const { version, page: PAGE, files } = SITE;
const HOME = worker.registration.scope;
const PREFIX = `hourglass ${HOME} `;
const OWN = PREFIX + version;
/** In milliseconds. A network that is slower than this counts as none. */
const PATIENCE = 3000;

/** The oldest first. Another folder of the same host may hold another Hourglass. */
const copies = async (): Promise<string[]> => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** A file that is missing or not as it was built fails the whole copy. The page goes in last, and marks it complete. */
async function keepCopy(): Promise<void> {
  const cache = await caches.open(OWN);
  await cache.addAll(Object.entries(files).map(([name, integrity]) => new Request(name, { integrity })));
  await cache.put(HOME, new Response(PAGE, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function dropOlderCopies(): Promise<void> {
  const names = await copies();
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(OWN))).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function keptPage(): Promise<Response | undefined> {
  const pages = await Promise.all((await copies()).map((cacheName) => caches.match(HOME, { cacheName })));
  return pages.filter(Boolean).at(-1);
}

async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh.catch(() => undefined), late]);
  // A redirect has the status 0, and is the browser's to follow.
  return answer && answer.status < 500 ? answer : ((await keptPage()) ?? fresh);
}

const file = async (request: Request): Promise<Response> =>
  (await caches.match(request, { ignoreVary: true }).catch(() => undefined)) ?? fetch(request);

worker.addEventListener("install", (event) => event.waitUntil(keepCopy()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderCopies()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.method !== "GET") return;
  if (address === HOME || address === `${HOME}index.html`) event.respondWith(page(request));
  else if (address.startsWith(`${HOME}assets/`)) event.respondWith(file(request));
});

export {};

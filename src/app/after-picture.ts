// What a visit fetches only once its picture is on the screen.
import { useChrome } from "./state/chrome.ts";
import { notify } from "./state/notices.ts";
import { useResults } from "./state/results.ts";

const fetchTypeface = (): Promise<unknown> => import("@fontsource-variable/inter/wght.css");

/** Storage may be blocked, and an insecure page has no service workers. The site then needs its network. */
async function keepForOffline(): Promise<void> {
  // Someone who only scrolls past an embedded model need not fetch the whole site.
  if (import.meta.env.PROD && !useChrome.getState().embedded) await navigator.serviceWorker.register("offline.js");
}

function fetchTheRest(): void {
  const panels = [import("./panels/inspector/Selected.tsx"), import("./panels/Menus.tsx")];
  Promise.allSettled([fetchTypeface(), ...panels, keepForOffline()]);
}

/** On a later visit it is at hand, and waiting for it would only make the text jump. */
async function fetchKeptTypeface(): Promise<void> {
  if (navigator.serviceWorker.controller) await fetchTypeface();
}

function sayUnfetched(): void {
  notify({
    tone: "problem",
    lasting: true,
    text: "A part of Hourglass could not be fetched: the network is down, or the site has been updated. Your work is kept.",
    action: { label: "Reload", run: () => location.reload() },
  });
}

export function fetchAfterPicture(): void {
  addEventListener("vite:preloadError", sayUnfetched);
  fetchKeptTypeface().catch(() => undefined);
  const stop = useResults.subscribe(({ shown, status }) => {
    if (!shown && status !== "cancelled") return;
    stop();
    requestAnimationFrame(() => setTimeout(fetchTheRest));
  });
}

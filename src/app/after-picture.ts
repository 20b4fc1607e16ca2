// What a first visit fetches only once its picture is on the screen.
import { useResults } from "./state/results.ts";

function fetchTheRest(): void {
  const typeface = import("@fontsource-variable/inter/wght.css");
  const panels = [import("./panels/inspector/Selected.tsx"), import("./panels/Menus.tsx")];
  // Whatever fails here is asked for again when it is needed.
  Promise.allSettled([typeface, ...panels]);
}

export function fetchAfterPicture(): void {
  const stop = useResults.subscribe(({ shown, status }) => {
    if (!shown && status !== "cancelled") return;
    stop();
    requestAnimationFrame(() => setTimeout(fetchTheRest));
  });
}

// Measures locking behind the live results, once the model has stopped changing.
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { useResults } from "../state/results.ts";
import { checkLocking } from "./errands.ts";

/** In milliseconds. A run of quick edits starts no worker. */
const SETTLING = 250;

export function startLockingChecks(): void {
  let running: AbortController | undefined;
  useDocument.subscribe(({ model }, before) => {
    if (model === before.model) return;
    running?.abort();
    useResults.setState({ locking: undefined });
  });
  const check = (): void => {
    // A lesson shows no findings.
    if (useChrome.getState().lesson) return;
    const { shown, locking } = useResults.getState();
    const { model } = useDocument.getState();
    if (shown?.request.model !== model || locking?.model === model) return;
    if (!shown.results?.mayLock || shown.coarse || shown.request.preview) return;
    running = new AbortController();
    const { signal } = running;
    useResults.setState({ locking: { model } });
    setTimeout(async () => {
      if (signal.aborted) return;
      const findings = await checkLocking(model, signal).catch(() => [
        {
          code: "internal-error" as const,
          severity: "warning" as const,
          message: "The check for locking stopped, perhaps for lack of memory. These elements may be too stiff.",
        },
      ]);
      useResults.setState({ locking: { model, findings } });
    }, SETTLING);
  };
  useResults.subscribe(check);
  useChrome.subscribe((now, before) => now.lesson !== before.lesson && check());
}

import { useEffect } from "react";
import { useResults } from "../../state/results.ts";
import { useView } from "../../state/view.ts";

/** In milliseconds: how long a history takes to play, and the limits on one frame's time. */
const [WHOLE, SHORTEST, LONGEST] = [6000, 33, 250];

export const showFrame = (frame: number): void => useView.setState({ frame, rolling: false });

/** While a history plays, asks for the next frame once the last has been drawn, so a slow model skips none. */
export function usePlayback(): void {
  const rolling = useView((state) => state.rolling);
  const count = useResults(({ shown }) => shown?.run?.frames.length ?? 0);
  useEffect(() => {
    if (!rolling) return undefined;
    const pace = Math.min(LONGEST, Math.max(SHORTEST, WHOLE / count));
    let due = performance.now() + pace;
    let request = requestAnimationFrame(function tick(now) {
      request = requestAnimationFrame(tick);
      const { shown, status } = useResults.getState();
      if (now < due || status === "solving") return;
      due = Math.max(due + pace, now);
      const next = (shown?.run?.frame ?? count) + 1;
      useView.setState(next < count && status === "ready" ? { frame: next } : { rolling: false });
    });
    return () => cancelAnimationFrame(request);
  }, [rolling, count]);
  useEffect(() => () => useView.setState({ rolling: false }), []);
}

import type { ReactElement } from "react";
import { typeOf } from "../../model/analyses/analyses.ts";
import { useDocument } from "../state/document.ts";
import { useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { Choice } from "../widgets/fields.tsx";

/** The mode that every variant is asked for. Histories have different steps, so there each shows its own usual frame. */
export function useMode(): number | undefined {
  const hasModes = useDocument(({ model }) => ["modes", "buckling"].includes(typeOf(model)));
  const [asked, shown] = [useView((view) => view.frame), useResults((results) => results.shown?.run?.frame)];
  return hasModes ? (asked ?? shown) : undefined;
}

/** The same, or the case of a wing that is chosen in the inspector. Each pane names the case that it shows. */
export function usePaneFrame(): number | undefined {
  const isWing = useDocument(({ model }) => typeOf(model) === "wing");
  const [mode, asked] = [useMode(), useView((view) => view.frame)];
  return isWing ? asked : mode;
}

export function ModeChoice({ count }: { count: number }): ReactElement | null {
  const mode = useMode();
  if (count === 0) return null;
  return (
    <Choice
      bare
      label="Mode"
      value={String(Math.min(mode ?? 0, count - 1))}
      options={Array.from({ length: count }, (_, k) => [String(k), `Mode ${k + 1}`])}
      onChange={(chosen) => useView.setState({ frame: Number(chosen) })}
    />
  );
}

import { lazy, type ReactElement, Suspense, useLayoutEffect, useRef } from "react";
import { isSwept } from "../../../model/resolve/solid.ts";
import { useDocument } from "../../state/document.ts";
import { useResults } from "../../state/results.ts";
import { exists, useSelection } from "../../state/selection.ts";
import { LinePlot } from "../LinePlot.tsx";
import { DockedNotices } from "../Messages.tsx";
import { QualityHistogram } from "../QualityHistogram.tsx";
import { ModelPanel } from "./ModelPanel.tsx";

const Selected = lazy(() => import("./Selected.tsx"));

/** The selection; or else the model, its parameters, probes and mesh. */
export function Inspector(): ReactElement {
  const model = useDocument((state) => state.model);
  const opened = useDocument((state) => state.opened);
  const selected = useSelection((state) => state.selected).filter((ref) => exists(model, ref));
  const stale = useResults(({ shown }) => shown !== undefined && shown.request.model !== model);
  const subject = JSON.stringify([opened, selected.map(({ kind, key }) => [kind, key])]);
  const panel = useRef<HTMLElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new subject is read from its top, where a new solid's depth is too.
  useLayoutEffect(() => void panel.current?.scrollTo(0, 0), [subject, isSwept(model)]);
  return (
    <aside ref={panel} className="inspector" aria-label="Inspector" data-stale={stale}>
      {selected.length > 0 ? (
        <Suspense>
          <Selected selected={selected} model={model} subject={subject} />
        </Suspense>
      ) : (
        <>
          <h2 className="spoken">The model</h2>
          <DockedNotices />
          <QualityHistogram />
          <LinePlot />
          <div key={subject}>
            <ModelPanel />
          </div>
        </>
      )}
    </aside>
  );
}

import { type CSSProperties, type ReactElement, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Setting } from "../../formats/setting.ts";
import { unionOf } from "../../model/geometry/box.ts";
import { isSpatial } from "../../model/physics.ts";
import type { Camera } from "../state/camera.ts";
import { useDocument } from "../state/document.ts";
import { layerIn } from "../state/layers.ts";
import { bodyBox, lookFrom, seenBox, useOrbit } from "../state/orbit.ts";
import { isUnscaled } from "../state/results.ts";
import { openWorkbench, useView } from "../state/view.ts";
import { isShape } from "../viewport/motion.ts";
import { useAnswers } from "./batch.ts";
import { CompareBar } from "./CompareBar.tsx";
import { columnsFor, fitted, isFlat, pictureSize } from "./layout.ts";
import { usePaneFrame } from "./ModeChoice.tsx";
import { PaneFrame } from "./PaneFrame.tsx";
import { PaneOptions } from "./PaneOptions.tsx";
import { PanePicture } from "./PanePicture.tsx";
import { ProbeTable } from "./ProbeTable.tsx";
import { anotherPane, LEAST_PANES, MOST_PANES, panesOf, readPanes, writePanes } from "./panes.ts";
import { modeCount } from "./readings.ts";
import { SpacePane } from "./SpacePane.tsx";
import { extentOf, sharedColours, sharedFactor } from "./scales.ts";
import { useSize } from "./size.ts";
import { carried, type Steer } from "./steering.ts";
import "./compare.css";

/** How far the camera goes from the fitted view. */
const ZOOM = { least: 0.1, most: 1e4 };

/** Two to four variants of the model, with one camera, one colour scale and one deformation scale. */
export default function Compare({ setting }: { setting: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const sheet = useDocument((state) => `${state.opened} ${state.model.units}`);
  const view = useView(useShallow(({ field, bands, min, max }) => ({ field, bands, min, max })));
  const [averaged, deformation] = [useView((state) => state.averaged), useView((state) => state.deformation)];
  const { field } = view;
  const inSpace = isSpatial(model.physics);
  const cut = useView((state) => (inSpace ? state.cut : undefined));

  const layer = useView((state) => layerIn(model, field, state.layer));
  const mode = usePaneFrame();

  const panes = useMemo(() => panesOf(model, readPanes(model, setting)), [model, setting]);
  const jobs = useMemo(
    () =>
      panes.flatMap(({ id, model }) =>
        model ? [{ id, request: { model, field, layer, averaged, cut, frame: mode, preview: false } }] : [],
      ),
    [panes, field, layer, averaged, cut, mode],
  );
  const answers = useAnswers(jobs, true);
  const all = useMemo(() => [...answers.values()], [answers]);
  const colours = useMemo(() => sharedColours(all, view), [all, view]);
  const factor = sharedFactor(all, deformation);

  const [grid, room] = useSize();
  const bodies = unionOf(panes.map((pane) => bodyBox(pane.model ?? model)));
  // The layout goes by the first view of a solid, or it would jump as the solid is turned.
  const [orbit] = useState(useOrbit.getState);
  const atRest = inSpace ? seenBox(bodies, orbit) : bodies;
  const columns = columnsFor(atRest, room, panes.length);
  const box = useMemo(
    () => (all.length > 0 ? unionOf(all.map((answer) => extentOf(answer, factor))) : bodyBox(model)),
    [all, factor, model],
  );
  const [moved, setMoved] = useState<Pick<Camera, "center" | "zoom"> & { sheet: string }>();
  const fit = useMemo(() => fitted(box, pictureSize(room, panes.length, columns)), [box, room, panes.length, columns]);
  const cameraAt = (place: typeof moved): Camera =>
    place?.sheet === sheet ? { ...fit, center: place.center, zoom: place.zoom } : fit;
  const camera = cameraAt(moved);
  const steer: Steer = (from, to, by) =>
    setMoved((place) => {
      const before = cameraAt(place);
      const zoom = Math.min(ZOOM.most * fit.zoom, Math.max(ZOOM.least * fit.zoom, before.zoom * by));
      return { ...carried(before, from, to, zoom / before.zoom), sheet };
    });
  const frame = inSpace ? { width: fit.width, height: fit.height, box, padding: [20, 20, 8, 8] } : undefined;
  const refit = (): void => (inSpace ? lookFrom({}) : setMoved(undefined));

  const changes = panes.map(({ change }) => change);
  const write = (next: Setting[]): void => openWorkbench("compare", writePanes(next));
  const places = panes.map((pane, place) => ({ pane, place, answer: answers.get(pane.id) }));
  return (
    <div className="bench compare">
      <CompareBar
        colours={colours}
        factor={factor}
        stale={all.some(({ stale }) => stale)}
        free={all.some(isShape)}
        unscaled={all.some(({ run }) => isUnscaled(run))}
        modes={modeCount(all)}
        onFit={refit}
        onAdd={panes.length < MOST_PANES ? () => write([...changes, anotherPane(model, changes)]) : undefined}
      />
      {setting.split(";").length > MOST_PANES && <p className="note">Only the first {MOST_PANES} panes are shown.</p>}
      <div
        ref={grid}
        className="panes"
        data-flat={isFlat(atRest)}
        style={{ "--columns": columns, "--count": panes.length } as CSSProperties}
      >
        {places.map(({ pane, place, answer }) => (
          <PaneFrame
            key={place}
            pane={pane}
            answer={answer}
            onSteer={steer}
            frame={frame}
            onFit={refit}
            options={
              <PaneOptions
                pane={pane}
                number={place + 1}
                onChange={(change) => write(changes.with(place, change))}
                onRemove={panes.length > LEAST_PANES ? () => write(changes.toSpliced(place, 1)) : undefined}
              />
            }
          >
            {answer && frame && (
              <SpacePane
                answer={answer}
                frame={frame}
                colours={answer.request.field === field ? colours : undefined}
                factor={factor}
              />
            )}
            {answer && !frame && (
              <PanePicture
                answer={answer}
                camera={camera}
                colours={answer.request.field === field ? colours : undefined}
                factor={factor}
              />
            )}
          </PaneFrame>
        ))}
      </div>
      <ProbeTable panes={panes} answers={answers} />
    </div>
  );
}

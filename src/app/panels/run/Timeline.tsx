import { ChartSpline, Pause, Play } from "lucide-react";
import { type ReactElement, useState } from "react";
import { hasRoomForPlot, useCamera } from "../../state/camera.ts";
import { isUnscaled, useResults } from "../../state/results.ts";
import { useView } from "../../state/view.ts";
import { IconButton } from "../../widgets/buttons.tsx";
import { StagePlot } from "./Plots.tsx";
import { showFrame, usePlayback } from "./playback.ts";
import "./run.css";

/** Scrubs and plays a history. Its label is that of the picture, which may be behind the handle. */
export default function Timeline(): ReactElement | null {
  const run = useResults(({ shown }) => shown?.run);
  const asked = useView((state) => state.frame);
  const rolling = useView((state) => state.rolling);
  const hasRoom = useCamera(hasRoomForPlot);
  const [wanted, setWanted] = useState<boolean>();
  const showsPlot = wanted ?? hasRoom;
  usePlayback();
  if (!run) return null;
  // A wing's plots are of its instabilities, and go with their shapes.
  if (run.kind === "cases") return hasRoom && isUnscaled(run) ? <StagePlot run={run} /> : null;
  // A series has nothing to play. Its plot is of a load, and stays beside the picture.
  if (run.kind === "terms") return hasRoom && run.plots.length > 0 ? <StagePlot run={run} /> : null;
  const { frames, headings, frame } = run;
  const last = frames.length - 1;
  const { cells, flag } = frames[frame];
  const play = (): void => useView.setState({ rolling: !rolling, frame: !rolling && frame === last ? 0 : frame });
  return (
    <>
      {showsPlot && run.plots.length > 0 && <StagePlot run={run} />}
      <div className="timeline island">
        <IconButton side="top" label={rolling ? "Pause" : "Play"} icon={rolling ? Pause : Play} onClick={play} />
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`${headings[0]} ${cells[0]}`}
          min={0}
          max={last}
          value={Math.min(last, asked ?? frame)}
          onChange={({ target }) => showFrame(target.valueAsNumber)}
          onKeyDown={({ key }) => key === " " && play()}
        />
        <span className="now">
          <span>{headings[0]}</span> {cells[0]} {flag && <small>{flag}</small>}
        </span>
        {run.plots.length > 0 && (
          <IconButton
            side="top"
            label="Show a plot"
            icon={ChartSpline}
            aria-pressed={showsPlot}
            onClick={() => setWanted(!showsPlot)}
          />
        )}
      </div>
    </>
  );
}

import { Pause, Play } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { Geometry, Mode } from "../../../workers/lab/protocol.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { prefersStill, whenStilled } from "../state/stillness.ts";
import { IconButton } from "../widgets/buttons.tsx";
import { type Turn, turnIn } from "../widgets/turn.ts";
import { Board, type TabProps } from "./Board.tsx";
import { frameOf, largest, moved, SIDE, short, tiltedFrame, tint } from "./drawing.ts";
import { MatrixTable } from "./MatrixTable.tsx";
import { Body, GaussMarks, TyingMarks } from "./marks.tsx";
import { hasFalseShear, KIND_NAMES, STRAIN_NAMES, storyOf } from "./mode-words.ts";
import { modeIn } from "./picks.ts";
import { amplitudeOf, Swinging } from "./Swinging.tsx";

/** Each strain over the deformed element, with what the Gauss points read of it. */
function StrainMaps({
  geometry,
  mode,
  names,
  turn,
}: {
  geometry: Geometry;
  mode: Mode;
  names: string[];
  turn: Turn;
}): ReactElement {
  const frame = frameOf(geometry.places, 0.74, turn);
  const amplitude = amplitudeOf(mode, geometry, frame);
  const screen = moved(geometry.places, mode.motion.samples, amplitude).map(frame.toScreen);
  const points = moved(
    geometry.points.map(({ at }) => at),
    mode.motion.points,
    amplitude,
  ).map(frame.toScreen);
  const isLine = geometry.corners === 2;
  // A line's strains differ in their units, so each has its own scale.
  // So do a plate's curvatures from the rest.
  const alike = (k: number): number[] =>
    mode.fields.filter((_, m) => (names[m][0] === "κ") === (names[k][0] === "κ")).flat();
  const scales = mode.fields.map((field, k) => largest(isLine ? field : alike(k)));
  // The shears are the element's own only if its sides run along the axes.
  const [first] = geometry.nodes;
  const isAlongAxis = (node: Vec): boolean =>
    node.filter((part, k) => Math.abs(part - first[k]) > 1e-6 * frame.extent).length === 1;
  const isUpright = isLine || geometry.nodes.filter(isAlongAxis).length >= first.length;
  const labelled = geometry.faces ? 2 : geometry.isSurface ? 4 : 16;
  const size = points.length <= 4 ? 12 : points.length <= 9 ? 9 : 6;
  return (
    <div className="lab-maps">
      {names.map((name, k) => {
        const read = largest(mode.strains[k].map((value) => value ?? 0));
        const isFalse = isUpright && name.startsWith("γ") && read > 0 && hasFalseShear(mode);
        const labels = mode.strains[k].map((value) =>
          value === null ? null : points.length > labelled ? "" : short(value, 2),
        );
        return (
          <figure key={name} data-false={isFalse}>
            <figcaption>
              <b>{name}</b>{" "}
              {isFalse ? "parasitic shear" : geometry.faces && name === "εzz" ? "stretch in z" : STRAIN_NAMES[name]}
            </figcaption>
            <svg viewBox={`0 0 ${SIDE} ${SIDE}`} role="img" aria-label={`${name} over the element`}>
              <Body
                lattice={geometry}
                screen={screen}
                colours={mode.fields[k].map((value) => tint(value / scales[k]))}
              />
              <GaussMarks screen={points} labels={labels} size={size} />
              {name[0] === "γ" && name[2] === "z" && <TyingMarks geometry={geometry} frame={frame} size={18} />}
            </svg>
            <p>
              Felt at ✕: <b>{read === 0 ? "nothing" : `up to ${short(read, 3)}`}</b>
            </p>
          </figure>
        );
      })}
    </div>
  );
}

export function ModesTab({ report, setting, change }: TabProps): ReactElement {
  const { geometry, mechanics } = report;
  const [playing, setPlaying] = useState(() => !prefersStill());
  useEffect(() => whenStilled(() => setPlaying(false)), []);
  const modes = mechanics?.modes ?? [];
  const chosen = modeIn(modes, setting.mode);
  const mode = modes.at(chosen);
  const turn = turnIn(setting.turn);
  const small = (geometry.isSurface ? tiltedFrame : frameOf)(geometry.places, 0.68, turn);
  const [headline, text] = mode ? storyOf(mode, geometry.points.length) : [];
  const counts = Object.entries(KIND_NAMES).map(([kind, name]) => ({
    kind,
    name,
    count: modes.filter((each) => each.kind === kind).length,
  }));
  // A bending or spurious mode is kept by its kind, so that it stays chosen when its place in the order changes.
  const choose = (k: number): void => {
    const { kind } = modes[k];
    change({
      mode: ["spurious", "bending", "curvature"].includes(kind) && modeIn(modes, kind) === k ? kind : String(k + 1),
    });
  };
  return (
    <>
      <div className="lab-census">
        <span>{mode ? `K φ = λ φ has ${modes.length} modes:` : "With no K there are no modes."}</span>
        {counts.map(
          ({ kind, name, count }) =>
            (count > 0 || (mode && kind === "spurious")) && (
              <b key={kind} data-mode={count > 0 ? kind : "rigid"}>
                {count} {name}
              </b>
            ),
        )}
        <IconButton
          label={playing ? "Pause the modes" : "Play the modes"}
          icon={playing ? Pause : Play}
          onClick={() => setPlaying(!playing)}
        />
      </div>
      <div className="lab-modes" data-many={modes.length > 12 || geometry.nodes.length > 6}>
        {[...modes.entries()].map(([k, each]) => (
          <button key={k} type="button" data-mode={each.kind} aria-pressed={k === chosen} onClick={() => choose(k)}>
            <svg viewBox={`0 0 ${SIDE} ${SIDE}`} aria-hidden="true">
              <Swinging
                geometry={geometry}
                mode={each}
                frame={small}
                amplitude={amplitudeOf(each, geometry, small)}
                playing={playing}
              />
            </svg>
            <span className="spoken">Mode {k + 1}, </span>
            <b>{each.kind}</b>
            <span>
              {modes.length > 12 ? "" : "λ = "}
              {short(each.eigenvalue, 3)}
            </span>
          </button>
        ))}
      </div>
      <div className="lab-columns mode" data-mode={mode?.kind}>
        <Board report={report} setting={setting} change={change} label="The chosen mode" tilts>
          {(frame) =>
            mode ? (
              <>
                <text className="lab-title" x={14} y={26}>{`Mode ${chosen + 1}, λ = ${short(mode.eigenvalue)}`}</text>
                <Swinging
                  geometry={geometry}
                  mode={mode}
                  frame={frame}
                  amplitude={amplitudeOf(mode, geometry, frame)}
                  playing={playing}
                  detailed
                />
              </>
            ) : (
              <Body lattice={geometry} screen={geometry.places.map(frame.toScreen)} />
            )
          }
        </Board>
        {mechanics && mode && (
          <div className="lab-stack">
            <h3>{headline}</h3>
            <p className="lab-story">{text}</p>
            <StrainMaps geometry={geometry} mode={mode} names={mechanics.strainNames} turn={turn} />
            <details>
              <summary className="note">
                Red is positive and blue negative, for a greatest movement of 1. Show the numbers
              </summary>
              <MatrixTable
                matrix={{
                  name: "Strains",
                  caption: "At each Gauss point; 0 where a strain is not sampled",
                  rows: mechanics.strainNames,
                  columns: geometry.points.map((_, q) => String(q + 1)),
                  values: mode.strains.map((row) => row.map((value) => value ?? 0)),
                }}
              />
              <MatrixTable
                matrix={{
                  name: "φ",
                  caption: "The eigenvector",
                  rows: ["φ"],
                  columns: mechanics.matrices.find(({ name }) => name === "K")?.columns ?? [],
                  values: [mode.vector.map((value) => (Math.abs(value) < 1e-10 * largest(mode.vector) ? 0 : value))],
                }}
              />
            </details>
          </div>
        )}
      </div>
    </>
  );
}

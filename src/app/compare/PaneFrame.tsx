import { type ReactElement, type ReactNode, useRef } from "react";
import { headlineOf } from "../headlines.ts";
import { frameName } from "../panels/run/frames.ts";
import type { Frame } from "../state/orbit.ts";
import { scrollsByKeys } from "../widgets/scrolling.ts";
import { type Answer, errorOf } from "./batch.ts";
import type { Pane } from "./panes.ts";
import { readingOf } from "./readings.ts";
import { type Steer, useSteering } from "./steering.ts";

interface PaneFrameProps {
  pane: Pane;
  answer?: Answer;
  options: ReactNode;
  children: ReactNode;
  onSteer: Steer;
  /** A solid is steered by the 3D camera instead. */
  frame?: Frame;
  onFit(): void;
}

/** The warnings that no picture or probe would give away. */
const UNSEEN = ["singular-element", "nonconforming", "straightened"];

/** A pane's title, its score against the exact answer, and what went wrong, around its picture. */
export function PaneFrame({ pane, answer, options, children, onSteer, frame, onFit }: PaneFrameProps): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  useSteering(surface, onSteer, onFit, frame);
  const problem = pane.problem ?? errorOf(answer);
  const busy = !pane.problem && (!answer || answer.stale);
  const readings = answer
    ? Object.keys(answer.request.model.probes).map((name) => ({ name, ...readingOf(answer, name) }))
    : [];
  const cautions = problem ? [] : (answer?.findings.filter(({ code }) => UNSEEN.includes(code)) ?? []);
  const score = readings.find(({ percent }) => percent);
  return (
    <section className="pane" aria-label={pane.title} aria-busy={busy}>
      <header>
        <hgroup>
          <h3 title={pane.title}>{pane.title}</h3>
          <small>{answer?.run && answer.run.kind !== "single" ? frameName(answer.run) : pane.subtitle}</small>
        </hgroup>
        {score && (
          <span className="score" data-stale={busy}>
            <small>{score.name}</small> <b data-close={score.close}>{score.percent}</b> <small>of exact</small>
          </span>
        )}
        {options}
      </header>
      <div
        ref={surface}
        className="pane-picture"
        role="application"
        aria-label="Picture"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys.
        tabIndex={0}
        data-stale={busy}
        onDoubleClick={onFit}
      >
        {children}
      </div>
      {busy && <p className="solving">Solving…</p>}
      {cautions.length > 0 && (
        <p className="pane-problem caution" title={cautions.map(({ message }) => message).join("\n")} data-stale={busy}>
          {[...new Set(cautions.map(headlineOf))].join(". ")}
        </p>
      )}
      {problem && (
        <p className="pane-problem" role="alert" ref={scrollsByKeys} data-stale={busy}>
          {problem}
        </p>
      )}
    </section>
  );
}

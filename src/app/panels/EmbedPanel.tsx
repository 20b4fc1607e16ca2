import { ExternalLink } from "lucide-react";
import { lazy, type ReactElement, Suspense } from "react";
import { attempt } from "../../model/finding.ts";
import { titleOf, useDocument } from "../state/document.ts";
import { useView } from "../state/view.ts";
import { currentLink } from "../storage/current-link.ts";
import { Section } from "../widgets/fields.tsx";
import { Parameters } from "./inspector/Parameters.tsx";
import { ProbeList } from "./inspector/Probes.tsx";
import { LinePlot } from "./LinePlot.tsx";

const Prose = lazy(() => import("../widgets/Prose.tsx"));

/** Beside an embedded model: its notes, sliders and probes, which together make a lesson. */
export function EmbedPanel(): ReactElement {
  const model = useDocument((state) => state.model);
  // The link holds the view too.
  useView();
  const open = (
    <a
      className="icon-button"
      href={attempt(currentLink)}
      target="_blank"
      rel="noopener"
      aria-label="Open in Hourglass"
      title="Open in Hourglass"
    >
      <ExternalLink size={17} />
    </a>
  );
  return (
    <aside className="inspector embed" aria-label="About this model">
      <Section title={titleOf(model)} action={open}>
        <Suspense>{model.notes && <Prose text={model.notes} />}</Suspense>
      </Section>
      {Object.keys(model.parameters).length > 0 && <Parameters />}
      {Object.keys(model.probes).length > 0 && <ProbeList />}
      <LinePlot />
    </aside>
  );
}

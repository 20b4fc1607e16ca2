import { X } from "lucide-react";
import { type ComponentType, lazy, type ReactElement, Suspense } from "react";
import { focusOnOpening } from "../focus.ts";
import { useChrome } from "../state/chrome.ts";
import { useView, type WorkbenchName } from "../state/view.ts";
import { Boundary } from "../widgets/Boundary.tsx";
import { IconButton } from "../widgets/buttons.tsx";

const BENCHES: Record<WorkbenchName, [title: string, ComponentType<{ setting: string }>]> = {
  compare: ["Compare", lazy(() => import("../compare/Compare.tsx"))],
  sweep: ["Sweep", lazy(() => import("../compare/Sweep.tsx"))],
  lab: ["Element lab", lazy(() => import("../lab/Lab.tsx"))],
  system: ["The system", lazy(() => import("../system/System.tsx"))],
};

/** A lesson's step may open one, and then the focus stays with the lesson. */
const focusUnlessInLesson = (bench: HTMLElement | null): void =>
  focusOnOpening(useChrome.getState().lesson ? null : bench);

/** A view that takes the drawing's place. The inspector stays beside it, so that the model can still be changed. */
export function Workbench(): ReactElement | null {
  const workbench = useView((state) => state.workbench);
  if (!workbench) return null;
  const [title, Bench] = BENCHES[workbench.name];
  return (
    <section ref={focusUnlessInLesson} className="workbench" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <IconButton label="Back to the drawing" icon={X} onClick={() => useView.setState({ workbench: undefined })} />
      </header>
      <div className="workbench-body">
        <Boundary
          fallback={<p className="note">This view could not be drawn. Your model is safe.</p>}
          retry={workbench}
        >
          <Suspense>
            <Bench setting={workbench.setting} />
          </Suspense>
        </Boundary>
      </div>
    </section>
  );
}

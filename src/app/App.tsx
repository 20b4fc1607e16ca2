import { lazy, type ReactElement, Suspense, useEffect } from "react";
import { saveModelFile } from "./commands/files.ts";
import { EmbedPanel } from "./panels/EmbedPanel.tsx";
import { Findings } from "./panels/Findings.tsx";
import { Inspector } from "./panels/inspector/Inspector.tsx";
import { Advice, Notices } from "./panels/Messages.tsx";
import { StatusLine } from "./panels/StatusLine.tsx";
import { Toolbar, ToolOptions } from "./panels/Toolbar.tsx";
import { TopBar } from "./panels/TopBar.tsx";
import { ViewBar } from "./panels/ViewBar.tsx";
import { Workbench } from "./panels/Workbench.tsx";
import { useApplicableField } from "./state/applicable.ts";
import { useChrome } from "./state/chrome.ts";
import { titleOf, useDocument } from "./state/document.ts";
import { useView } from "./state/view.ts";
import { Viewport } from "./viewport/Viewport.tsx";
import { Boundary } from "./widgets/Boundary.tsx";
import { Action } from "./widgets/buttons.tsx";
import { Tooltip } from "./widgets/Tooltip.tsx";

const Documents = lazy(() => import("./panels/Documents.tsx"));
const Help = lazy(() => import("./panels/Help.tsx"));
const StudyPanel = lazy(() => import("./panels/StudyPanel.tsx"));
const TextView = lazy(() => import("./panels/TextView.tsx"));
const Gallery = lazy(() => import("./gallery/Gallery.tsx"));
const LessonList = lazy(() => import("./lessons/LessonList.tsx"));
const LessonPanel = lazy(() => import("./lessons/LessonPanel.tsx"));

function SidePanel(): ReactElement {
  const { textView, embedded, lesson } = useChrome();
  const study = useView((state) => state.study);
  if (textView && !embedded) return <TextView />;
  if (lesson) return <LessonPanel />;
  if (embedded) return <EmbedPanel />;
  return study ? <StudyPanel subject={study} /> : <Inspector />;
}

const CRASHED = (
  <div className="crashed" role="alert">
    <p>Hourglass could not draw this part of the page. Your model is safe: save it as a file, then reload.</p>
    <Action run={saveModelFile}>Save as a file</Action>
  </div>
);

export function App(): ReactElement {
  const dialog = useChrome((state) => state.dialog);
  const embedded = useChrome((state) => state.embedded);
  const title = useDocument(({ model }) => titleOf(model));
  const opened = useDocument((state) => state.opened);
  const covered = useView(({ workbench }) => workbench !== undefined);
  useApplicableField();
  useEffect(() => {
    document.title = `${title} · Hourglass`;
  }, [title]);
  return (
    <>
      <div className="app" data-embedded={embedded} data-opened={opened}>
        {!embedded && <TopBar />}
        <main className="stage">
          <div className="picture-and-tools" inert={covered}>
            <Boundary fallback={CRASHED} retry={opened}>
              <Viewport />
            </Boundary>
            {!embedded && <Toolbar />}
            <div className="over-stage">
              <ToolOptions />
              <Advice />
              <Findings />
            </div>
            <ViewBar />
          </div>
          <Workbench />
          <Notices />
        </main>
        <Boundary fallback={CRASHED} retry={opened}>
          <Suspense>
            <SidePanel />
          </Suspense>
        </Boundary>
        <StatusLine />
      </div>
      <Boundary fallback={CRASHED} retry={dialog}>
        <Suspense>
          {dialog === "documents" && <Documents />}
          {dialog === "help" && <Help />}
          {dialog === "examples" && <Gallery />}
          {dialog === "lessons" && <LessonList />}
        </Suspense>
      </Boundary>
      <Tooltip />
    </>
  );
}

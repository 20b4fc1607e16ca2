// What the viewport says: why there is no picture and what to do next, and what has just happened.

import { CircleAlert, Lightbulb, LoaderCircle, type LucideIcon, X } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { isStructural } from "../../model/analyses/scalar.ts";
import { activeConditions } from "../../model/conditions.ts";
import { strayCurves } from "../../model/edits/fill.ts";
import { usualField } from "../../model/fields.ts";
import { EXPORT_COMMANDS, saveModelFile } from "../commands/files.ts";
import { deleteSelection } from "../commands/selection.ts";
import { COMMANDS, execute } from "../commands/table.ts";
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { chooseTool, useEditor } from "../state/editor.ts";
import { dismiss, type Notice, useNotices } from "../state/notices.ts";
import { useResults } from "../state/results.ts";
import { type Ref, select } from "../state/selection.ts";
import { chooseField } from "../state/view.ts";
import { retryPending, useLibrary } from "../storage/library.ts";
import { Action } from "../widgets/buttons.tsx";
import { scrollsByKeys } from "../widgets/scrolling.ts";
import { CureButton } from "./Findings.tsx";

function Card({ tone, busy, children }: Pick<Notice, "tone" | "busy"> & { children: ReactNode }): ReactElement {
  const Icon: LucideIcon = busy ? LoaderCircle : tone === "problem" ? CircleAlert : Lightbulb;
  return (
    <div className={`card island ${tone}`} role={tone === "problem" ? "alert" : "note"}>
      <Icon size={18} className={busy ? "turning" : undefined} />
      {children}
    </div>
  );
}

function NextStep({
  text,
  tool,
  label,
}: {
  text: string;
  tool: "rectangle" | "polyline" | "support" | "load";
  label: string;
}): ReactElement {
  return (
    <Card tone="info">
      <p>{text}</p>
      <Action run={() => chooseTool(tool)}>{label}</Action>
    </Card>
  );
}

/** The one thing that stands between the model and its picture. */
export function Advice(): ReactElement | null {
  const shown = useResults((state) => state.shown);
  const tool = useEditor((state) => state.tool);
  const edited = useDocument(({ past, base }) => past.length > 0 || base !== undefined);
  const canUndo = useDocument(({ past, base }) => past.length > 0 && !base);
  const welcome = useChrome((state) => state.welcome);
  if (!shown || !["select", "hand", "support"].includes(tool)) return null;
  const { model } = shown.request;
  const isHeld = model.supports.length > 0 || model.springs?.some(({ to }) => to === undefined);
  if (tool === "support" && !isHeld) return null;
  const error = shown.findings.find(({ severity }) => severity === "error");
  if (
    Object.keys({ ...model.regions, ...model.elements, ...model.members, ...model.curves, ...model.points }).length ===
    0
  ) {
    if (model.physics === "shell")
      return <NextStep text="Draw the curve that the shell is swept from." tool="polyline" label="Draw a line" />;
    return <NextStep text="Draw a part to begin." tool="rectangle" label="Draw a rectangle" />;
  }
  if (error?.code === "no-condition")
    return (
      <Card tone="info">
        <p>{error.message}</p>
      </Card>
    );
  const isUnheld = error?.code === "mechanism" && !isHeld;
  const isEmpty = Object.keys({ ...model.regions, ...model.members }).length === 0;
  if ((isEmpty || isUnheld) && tool !== "support" && model.physics !== "shell" && strayCurves(model).length > 0) {
    return (
      <Card tone="info">
        <p>Dashed curves are not meshed until they close.</p>
        <Action run={() => execute(COMMANDS.fill)}>{COMMANDS.fill.label}</Action>
        {!isEmpty && <Action run={() => chooseTool("support")}>Add a support</Action>}
      </Card>
    );
  }
  if (isUnheld) {
    const text = model.nodes
      ? "Nothing holds this mesh yet. Put a support on its boundary or on one of its sets, and then a load."
      : "Nothing holds the part yet.";
    return <NextStep text={text} tool="support" label="Add a support" />;
  }
  if (error) {
    const lists = [
      ["support", model.supports],
      ["load", model.loads],
    ] as const;
    const [lost] = [
      ...(isStructural(model) ? lists : []).flatMap(([kind, list]) =>
        list.flatMap(({ on }, i): Ref[] => (on?.length === 0 ? [{ kind, key: String(i) }] : [])),
      ),
      ...activeConditions(model).flatMap(({ entry, index }): Ref[] =>
        entry.on?.length === 0 ? [{ kind: "condition", key: String(index) }] : [],
      ),
    ];
    const remove = (): void => {
      select([lost]);
      deleteSelection();
    };
    const reattach = (): void => {
      select([lost]);
      chooseTool("retarget");
    };
    return (
      <Card tone="problem">
        <p>{error.message}</p>
        <div className="cures">
          <CureButton finding={error} />
          {error.code === "too-large" && shown.elements !== undefined && (
            <Action run={EXPORT_COMMANDS.exportDeck.run}>Export as .inp</Action>
          )}
          {error.code === "mechanism" && tool !== "support" && (
            <Action run={() => chooseTool("support")}>Add a support</Action>
          )}
          {lost && <Action run={reattach}>Attach</Action>}
          {lost && <Action run={remove}>Delete</Action>}
          {error.code !== "mechanism" && !error.cured && canUndo && (
            <Action run={() => COMMANDS.undo.run?.()}>Undo</Action>
          )}
        </div>
      </Card>
    );
  }
  if (!shown.run && shown.results?.reactions.magnitude === 0 && model.loads.length === 0)
    return <NextStep text="The part is held. Now load it." tool="load" label="Add a load" />;
  if (shown.results && !shown.extremes) {
    return (
      <Card tone="info">
        <p>Nothing in this model has the field that is chosen.</p>
        <Action run={() => chooseField(isStructural(model) ? "u" : usualField(model))}>
          Show the {isStructural(model) ? "displacement" : "solution"}
        </Action>
      </Card>
    );
  }
  return welcome && !edited ? (
    <Card tone="info">
      <p>
        Finite elements, live. <strong>Drag the hole</strong>, and watch the stresses follow.
      </p>
    </Card>
  ) : null;
}

function NoticeCard({ notice }: { notice: Notice }): ReactElement {
  const { text, tone, lasting, details, busy, action } = notice;
  useEffect(() => {
    // Long enough to read it twice.
    const timer = lasting ? undefined : setTimeout(() => dismiss(notice), 3000 + 70 * text.length);
    return () => clearTimeout(timer);
  }, [notice, lasting, text]);
  const act = (): void => {
    dismiss(notice);
    action?.run();
  };
  return (
    <Card tone={tone} busy={busy}>
      {details ? (
        <div className="remarks" ref={scrollsByKeys}>
          <strong>{text}</strong>
          <ul>
            {[...new Set(details)].map((detail) => (
              <li key={detail}>{detail}</li>
            ))}
          </ul>
        </div>
      ) : (
        <p>{text}</p>
      )}
      {action && <Action run={act}>{action.label}</Action>}
      {!busy && (
        <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(notice)}>
          <X size={16} />
        </button>
      )}
    </Card>
  );
}

export function DockedNotices(): ReactElement[] {
  const notices = useNotices((state) => state.notices);
  return notices.filter(({ docked }) => docked).map((notice) => <NoticeCard key={notice.text} notice={notice} />);
}

const TROUBLES = {
  full: "This browser's storage is full, so your changes are not being saved. Save a file, or delete some documents.",
  blocked:
    "This browser is blocking storage, so your changes are not being saved. Save a file before you close this tab.",
};

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  const trouble = useLibrary((state) => state.trouble);
  return (
    <div className="notices" aria-live="polite">
      {notices
        .filter(({ docked }) => !docked)
        .map((notice) => (
          <NoticeCard key={notice.text} notice={notice} />
        ))}
      {trouble && (
        <Card tone="problem">
          <p>{TROUBLES[trouble]}</p>
          <Action run={saveModelFile}>Save as a file</Action>
          <Action run={retryPending}>Try again</Action>
        </Card>
      )}
    </div>
  );
}

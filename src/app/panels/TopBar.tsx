import { ChevronDown, Hourglass, Link } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { change } from "../state/edit.ts";
import { useBinding } from "../storage/autosave.ts";
import { useLibrary } from "../storage/library.ts";
import { Action, CommandButton } from "../widgets/buttons.tsx";
import { TextInput } from "../widgets/fields.tsx";
import { OnceWanted, Popup } from "../widgets/Popup.tsx";

const OpenMenu = lazy(() => import("./Menus.tsx"));
const Share = lazy(() => import("./Share.tsx"));

function Menu({ name }: { name: "File" | "Learn" }): ReactElement {
  const button = (
    <button type="button" className="button quiet">
      {name}
      <ChevronDown size={14} />
    </button>
  );
  return (
    <OnceWanted button={button} kind="menu">
      <OpenMenu name={name} button={button} />
    </OnceWanted>
  );
}

const SHARE = (
  <button type="button" className="button primary" aria-label="Share">
    <Link size={15} />
    <span>Share</span>
  </button>
);

function SaveState(): ReactElement {
  const stored = useBinding(({ id }) => id !== undefined);
  const unapplied = useChrome(({ textDraft }) => textDraft !== undefined);
  const text = useLibrary(({ pending, trouble }) =>
    trouble ? "Not saved" : !stored ? "" : pending.size > 0 ? "Saving…" : "Saved",
  );
  return (
    <span className="save-state" data-trouble={unapplied || text === "Not saved"}>
      {unapplied ? "JSON not applied" : text}
    </span>
  );
}

export function TopBar(): ReactElement {
  const title = useDocument(({ model }) => model.title ?? "");
  const opened = useDocument((state) => state.opened);
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  return (
    <header className="top-bar">
      <h1 className="brand" aria-label="Hourglass">
        <Hourglass size={19} />
        <span>Hourglass</span>
      </h1>
      <TextInput
        key={opened}
        className="title"
        label="Title"
        placeholder="Untitled"
        value={title}
        onCommit={(text) =>
          change((draft) => {
            draft.title = text || undefined;
          })
        }
      />
      <Menu name="File" />
      <Action className="button quiet" run={() => useChrome.setState({ dialog: "examples" })}>
        Examples
      </Action>
      <Menu name="Learn" />
      <CommandButton name="undo" disabled={!canUndo} />
      <CommandButton name="redo" disabled={!canRedo} />
      <span className="spacer" />
      <SaveState />
      <span className="wide-only">
        <CommandButton name="theme" />
        <CommandButton name="help" />
      </span>
      <Popup button={SHARE} className="popup share" align="end" sideOffset={8} aria-label="Share this model">
        <Share />
      </Popup>
    </header>
  );
}

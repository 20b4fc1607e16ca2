import { ChevronDown, ChevronRight, FileOutput, Hourglass } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { EXPORT_COMMANDS } from "../commands/files.ts";
import { COMMANDS, type Command, type CommandName, execute, keyLabel } from "../commands/table.ts";
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { change } from "../state/edit.ts";
import { useBinding } from "../storage/autosave.ts";
import { useLibrary } from "../storage/library.ts";
import { Action, CommandButton } from "../widgets/buttons.tsx";
import { TextInput } from "../widgets/fields.tsx";
import { Share } from "./Share.tsx";

const EXPORTS: (keyof typeof EXPORT_COMMANDS)[][] = [
  ["exportReport", "exportPicture"],
  ["exportNodes", "exportElements", "exportReactions", "exportProbes", "exportMembers", "exportPlies"],
  ["exportGrid", "exportDeck", "exportMatrix"],
];

const LEARN_MENU: CommandName[] = ["lessons", "compare", "sweep", "lab", "system"];

function Menu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">
        {label}
        <ChevronDown size={14} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={6} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function CommandItem({ command }: { command: Command }): ReactElement {
  const { label, icon: Icon, keys, enabled } = command;
  return (
    <DropdownMenu.Item className="item" disabled={enabled?.() === false} onSelect={() => execute(command)}>
      {Icon && <Icon size={16} strokeWidth={1.75} />}
      {label}
      {keys && <kbd>{keyLabel(keys[0])}</kbd>}
    </DropdownMenu.Item>
  );
}

/** Groups of commands, with a line between each and the next. */
function Items<Name extends string>({ of, groups }: { of: Record<Name, Command>; groups: Name[][] }): ReactNode {
  return groups.map((names, i) => (
    <Fragment key={names[0]}>
      {i > 0 && <DropdownMenu.Separator className="separator" />}
      {names.map((name) => (
        <CommandItem key={name} command={of[name]} />
      ))}
    </Fragment>
  ));
}

function ExportMenu(): ReactElement {
  return (
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger className="item">
        <FileOutput size={16} strokeWidth={1.75} />
        Export
        <ChevronRight size={14} className="onward" />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        {/* A phone has no room beside the File menu, so there this one lies over it. */}
        <DropdownMenu.SubContent className="popup menu" sideOffset={innerWidth < 760 ? -240 : 6} collisionPadding={8}>
          <Items of={EXPORT_COMMANDS} groups={EXPORTS} />
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  );
}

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
      <h1 className="brand">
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
      <Menu label="File">
        <Items
          of={COMMANDS}
          groups={[
            ["new", "documents"],
            ["open", "save", "text"],
          ]}
        />
        <ExportMenu />
        <DropdownMenu.Separator className="separator" />
        <Items of={COMMANDS} groups={[["theme", "help"]]} />
      </Menu>
      <Action className="button quiet" run={() => useChrome.setState({ dialog: "examples" })}>
        Examples
      </Action>
      <Menu label="Learn">
        <Items of={COMMANDS} groups={[LEARN_MENU]} />
      </Menu>
      <CommandButton name="undo" disabled={!canUndo} />
      <CommandButton name="redo" disabled={!canRedo} />
      <span className="spacer" />
      <SaveState />
      <span className="wide-only">
        <CommandButton name="theme" />
        <CommandButton name="help" />
      </span>
      <Share />
    </header>
  );
}

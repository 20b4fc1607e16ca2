import { ChevronRight, FileOutput } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type FocusEvent, Fragment, type ReactElement, type ReactNode } from "react";
import { EXPORT_COMMANDS } from "../commands/files.ts";
import { COMMANDS, type Command, type CommandName, execute, keyLabel } from "../commands/table.ts";
import { usesKeys } from "../focus.ts";

const EXPORTS: (keyof typeof EXPORT_COMMANDS)[][] = [
  ["exportReport", "exportPicture"],
  ["exportNodes", "exportElements", "exportReactions", "exportProbes", "exportMembers", "exportPlies"],
  ["exportGrid", "exportDeck", "exportMatrix"],
];

const LEARN_MENU: CommandName[] = ["lessons", "compare", "sweep", "lab", "system"];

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

const FileItems = (): ReactElement => (
  <>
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
  </>
);

/** The key that opened the menu was pressed before it was fetched, so it does not know to start on its first item. */
function enterMenu({ target, currentTarget }: FocusEvent<HTMLElement>): void {
  if (target === currentTarget && usesKeys()) currentTarget.querySelector<HTMLElement>('[role="menuitem"]')?.focus();
}

export default function OpenMenu({ name, button }: { name: "File" | "Learn"; button: ReactElement }): ReactElement {
  return (
    <DropdownMenu.Root modal={false} defaultOpen>
      <DropdownMenu.Trigger asChild>{button}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu"
          align="start"
          onFocus={enterMenu}
          sideOffset={6}
          collisionPadding={8}
        >
          {name === "File" ? <FileItems /> : <Items of={COMMANDS} groups={[LEARN_MENU]} />}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

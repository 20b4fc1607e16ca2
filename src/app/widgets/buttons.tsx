import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { COMMANDS, type CommandName, execute, keyLabel } from "../commands/table.ts";

interface IconButtonProps extends ComponentProps<"button"> {
  label: string;
  icon: LucideIcon;
  shortcut?: string;
  side?: "top" | "right" | "bottom";
}

/** An icon, with a tooltip that names it and gives its key. */
export function IconButton({ label, icon: Icon, shortcut, side = "bottom", ...button }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      data-tip={side}
      data-key={shortcut && keyLabel(shortcut)}
      {...button}
    >
      <Icon size={18} strokeWidth={1.75} />
    </button>
  );
}

export function CommandButton({
  name,
  ...rest
}: { name: CommandName } & Partial<IconButtonProps>): ReactElement | null {
  const command = COMMANDS[name];
  if (!command.icon) return null;
  return (
    <IconButton
      label={command.label}
      icon={command.icon}
      shortcut={command.keys?.[0]}
      onClick={() => execute(command)}
      {...rest}
    />
  );
}

/** A text button whose action may be refused, with a message. */
export function Action({ run, ...button }: { run(): unknown } & ComponentProps<"button">): ReactElement {
  return <button type="button" className="button" onClick={() => execute({ run })} {...button} />;
}

interface SegmentsProps<T> {
  label: string;
  value: T;
  options: [value: T, label: string][];
  onChange(value: T): void;
}

export function Segments<T extends string>({ label, value, options, onChange }: SegmentsProps<T>): ReactElement {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

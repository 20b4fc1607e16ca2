import { type ReactElement, type ReactNode, useId, useState } from "react";
import { leaveField, usesKeys } from "../focus.ts";
import { tryTo } from "../state/notices.ts";

interface SectionProps {
  title: string;
  action?: ReactNode;
  /** It is scrolled into view when it appears. */
  reveal?: boolean;
  children?: ReactNode;
}

const scrollTo = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

export function Section({ title, action, reveal, children }: SectionProps): ReactElement {
  return (
    <section className="section" aria-label={title} ref={reveal ? scrollTo : undefined}>
      <header>
        <h3>{title}</h3>
        {action}
      </header>
      {children}
    </section>
  );
}

/** A value that cannot be edited. */
export function Fact({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="field">
      <span>{label}</span>
      <span className="fact">{children}</span>
    </div>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  /** Options with a third entry are grouped under it. */
  options: (readonly [value: T, label: string, group?: string])[];
  onChange(value: T): void;
  /** The label is for screen readers only. */
  bare?: boolean;
}

export function Choice<T extends string>({ label, value, options, onChange, bare }: ChoiceProps<T>): ReactElement {
  const id = useId();
  const within = (group?: string): ReactElement[] =>
    options
      .filter((option) => option[2] === group)
      .map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ));
  const groups = [...new Set(options.flatMap((option) => option[2] ?? []))];
  const control = (
    <select
      id={id}
      aria-label={bare ? label : undefined}
      value={value}
      onChange={({ target }) => tryTo(() => onChange(target.value as T))}
    >
      {within()}
      {groups.map((group) => (
        <optgroup key={group} label={group}>
          {within(group)}
        </optgroup>
      ))}
    </select>
  );
  return bare ? (
    control
  ) : (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control}
    </div>
  );
}

export function Toggle({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactElement {
  return (
    <label className="toggle">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

interface TextInputProps {
  label: string;
  value: string;
  className?: string;
  autoFocus?: boolean;
  placeholder?: string;
  /** Called with a changed text, on Enter or on leaving. It may throw a ModelError. */
  onCommit(text: string): void;
}

export function TextInput({
  label,
  value,
  className = "",
  placeholder,
  autoFocus,
  onCommit,
}: TextInputProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const finish = (): void => {
    if (typed !== undefined && typed.trim() !== value) tryTo(() => onCommit(typed.trim()));
    setTyped(undefined);
  };
  return (
    <input
      className={`text-input ${className}`}
      aria-label={label}
      // biome-ignore lint/a11y/noAutofocus: it appears only when the user has asked to type in it.
      autoFocus={autoFocus}
      dir="auto"
      spellCheck={false}
      placeholder={placeholder}
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key === "Enter" && !event.nativeEvent.isComposing) {
          // From the keyboard, the next field is a Tab away. One that came only to be typed in goes.
          if (usesKeys() && !autoFocus) finish();
          else event.currentTarget.blur();
        }
        if (event.key === "Escape") setTyped(undefined);
        if (event.key === "Escape" && typed === undefined) leaveField(event.currentTarget);
      }}
    />
  );
}

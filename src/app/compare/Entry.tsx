import type { ReactElement } from "react";
import { TextInput } from "../widgets/fields.tsx";

interface EntryProps {
  label: string;
  value: string | undefined;
  /** What holds while it is empty. */
  usual?: string | number;
  onChange(text: string | undefined): void;
}

/** One key of a link setting, as it is typed. */
export function Entry({ label, value = "", usual = "", onChange }: EntryProps): ReactElement {
  return (
    <div className="field">
      <span>{label}</span>
      <TextInput
        className="boxed"
        label={label}
        value={value}
        placeholder={String(usual)}
        onCommit={(text) => onChange(text || undefined)}
      />
    </div>
  );
}

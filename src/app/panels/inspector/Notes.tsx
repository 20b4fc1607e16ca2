import { Check, Pencil } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { Boundary } from "../../widgets/Boundary.tsx";
import { IconButton } from "../../widgets/buttons.tsx";
import { Section } from "../../widgets/fields.tsx";

const Prose = lazy(() => import("../../widgets/Prose.tsx"));

export function Notes(): ReactElement {
  const notes = useDocument(({ model }) => model.notes ?? "");
  const [editing, setEditing] = useState(false);
  const plain = <p className="prose plain">{notes}</p>;
  return (
    <Section
      title="Notes"
      action={
        <IconButton
          label={editing ? "Done" : "Edit the notes"}
          icon={editing ? Check : Pencil}
          onClick={() => setEditing(!editing)}
        />
      }
    >
      {editing && (
        <textarea
          aria-label="Notes"
          dir="auto"
          rows={8}
          placeholder="Markdown, with $math$"
          defaultValue={notes}
          onBlur={({ target }) =>
            change((draft) => {
              draft.notes = target.value.trim() || undefined;
            })
          }
        />
      )}
      {!editing && notes && (
        <Boundary fallback={plain}>
          <Suspense fallback={plain}>
            <Prose text={notes} />
          </Suspense>
        </Boundary>
      )}
    </Section>
  );
}

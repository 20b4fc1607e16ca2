import type { ReactElement } from "react";
import { shellOn } from "../../../model/edits/draft.ts";
import { withOwnShell, withWalls } from "../../../model/edits/surfaces/walls.ts";
import { useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Section } from "../../widgets/fields.tsx";
import { SectionPanel } from "./SectionPanel.tsx";

/** The shell that a curve is part of. Its section is shared by all of its curves. */
export function WallPanel({ curve }: { curve: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const name = shellOn(model, curve);
  if (name === undefined)
    return (
      <Section title="Not swept">
        <Action run={() => apply((old) => withWalls(old, [curve]))}>Add it to the shell</Action>
      </Section>
    );
  const count = model.shells?.[name].curves.length ?? 1;
  return (
    <SectionPanel name={name}>
      {count > 1 && (
        <>
          <p className="note">
            All {count} curves of {name} have this section.
          </p>
          <Action run={() => apply((old) => withOwnShell(old, curve))}>Give this one its own</Action>
        </>
      )}
    </SectionPanel>
  );
}

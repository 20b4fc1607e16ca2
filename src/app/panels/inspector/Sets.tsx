// The named sets of an explicit mesh, and the patches that are not yet named.
import { type ReactElement, useState } from "react";
import { withSet } from "../../../model/edits/sets.ts";
import type { SetEntry } from "../../../model/schema.ts";
import { describeSet } from "../../descriptions.ts";
import { commit, useDocument } from "../../state/document.ts";
import { select } from "../../state/selection.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Fact, Section } from "../../widgets/fields.tsx";
import { ListItem } from "./ListItem.tsx";
import { Rows } from "./Rows.tsx";

export function SetList(): ReactElement | null {
  const model = useDocument((state) => state.model);
  const [sought, seek] = useState("");
  if (!model.nodes) return null;
  const sets = Object.entries(model.sets ?? {});
  return (
    <Section title="Sets">
      {(sets.length > 12 || sought) && (
        <input
          className="text-input boxed"
          aria-label="Find a set"
          placeholder="Find a set"
          value={sought}
          onChange={({ target }) => seek(target.value)}
        />
      )}
      <Rows
        noun="sets"
        items={sets.filter(([name]) => name.toLowerCase().includes(sought.toLowerCase()))}
        row={([name, set]) => (
          <ListItem
            key={name}
            item={{ kind: "set", key: name }}
            title={name}
            detail=""
            value={describeSet(model, set)}
          />
        )}
      />
      {sets.length === 0 && (
        <p className="note">
          Click {model.physics === "solid" ? "a face" : "the outline"} of the mesh to hold it or load it.
        </p>
      )}
    </Section>
  );
}

export function SetPanel({ contents, named }: { contents: SetEntry; named: boolean }): ReactElement {
  const model = useDocument((state) => state.model);
  const keep = (): void => {
    const added = withSet(model, contents);
    commit(added.model);
    select([{ kind: "set", key: added.name }]);
  };
  return (
    <Section title="Contents" action={!named && <Action run={keep}>Keep as a set</Action>}>
      <Fact label="Holds">{describeSet(model, contents)}</Fact>
    </Section>
  );
}

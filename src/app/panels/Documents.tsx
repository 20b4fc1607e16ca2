import { Download, Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { execute } from "../commands/table.ts";
import { titleOf } from "../state/document.ts";
import { useBinding } from "../storage/autosave.ts";
import type { StoredDocument } from "../storage/database.ts";
import { deleteDocument, openDocument, renameDocument } from "../storage/documents.ts";
import { saveModelText } from "../storage/download.ts";
import { listDocuments, useLibrary } from "../storage/library.ts";
import { IconButton } from "../widgets/buttons.tsx";
import { TextInput } from "../widgets/fields.tsx";
import { closeDialog, Modal } from "../widgets/Modal.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function Row({ record, refresh }: { record: StoredDocument; refresh(): void }): ReactElement {
  const [renaming, setRenaming] = useState(false);
  const isOpen = useBinding(({ id }) => id === record.id);
  const unsaved = useLibrary(({ pending, trouble }) => trouble && pending.has(record.id));
  const title = titleOf(record);
  const details = [
    WHEN.format(record.updated),
    record.copy && "copy from another tab",
    isOpen && "open here",
    unsaved && "not saved",
  ];
  const open = async (): Promise<void> => {
    if (!isOpen) await openDocument(record.id);
    closeDialog();
  };
  return (
    <li onBlur={({ target }) => target instanceof HTMLInputElement && setRenaming(false)}>
      <Thumbnail text={record.text} />
      {renaming ? (
        <TextInput
          autoFocus
          className="boxed"
          label="New title"
          value={record.title}
          onCommit={(text) => execute({ run: () => renameDocument(record, text).then(refresh) })}
        />
      ) : (
        <button type="button" className="item tall" onClick={open}>
          <bdi>{title}</bdi>
          <small>{details.filter(Boolean).join(" · ")}</small>
        </button>
      )}
      <IconButton label={`Rename ${title}`} icon={Pencil} onClick={() => setRenaming(true)} />
      <IconButton label={`Save ${title} as a file`} icon={Download} onClick={() => saveModelText(record.text, title)} />
      <IconButton
        label={`Delete ${title}`}
        icon={Trash2}
        onClick={() => execute({ run: () => deleteDocument(record, refresh) })}
      />
    </li>
  );
}

export default function Documents(): ReactElement {
  const [records, setRecords] = useState<StoredDocument[]>();
  const refresh = useCallback((): void => void listDocuments().then(setRecords), []);
  useEffect(() => {
    refresh();
    return useLibrary.subscribe(refresh);
  }, [refresh]);
  return (
    <Modal
      title="Documents"
      description="Each is saved in this browser as you work. Clearing the browser's data removes them, so keep a file of what matters."
    >
      <ul className="documents">
        {records?.map((record) => (
          <Row key={record.id} record={record} refresh={refresh} />
        ))}
      </ul>
      {records?.length === 0 && (
        <p className="note">None yet. A drawing, an example or a link becomes a document when you first change it.</p>
      )}
    </Modal>
  );
}

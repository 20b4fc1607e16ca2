import "./lessons.css";
import type { ReactElement } from "react";
import { LESSONS } from "../../content/lessons/lessons.ts";
import { Action } from "../widgets/buttons.tsx";
import { closeDialog, Modal } from "../widgets/Modal.tsx";
import { openLesson } from "./walk.ts";

export default function LessonList(): ReactElement {
  const start = (id: string): void => {
    closeDialog();
    openLesson(id);
  };
  return (
    <Modal title="Lessons" description="A few steps each, on live models. Your own work stays under File, Documents.">
      <div className="lesson-list">
        {[...LESSONS].map(([id, { title, summary }], i) => (
          <Action key={id} className="tile" run={() => start(id)}>
            <strong>
              {i + 1}. {title}
            </strong>
            <small>{summary}</small>
          </Action>
        ))}
      </div>
    </Modal>
  );
}

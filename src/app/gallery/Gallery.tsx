import { type ReactElement, useEffect } from "react";
import { create } from "zustand";
import { EXAMPLES } from "../../content/examples.ts";
import { FIELD_NAMES } from "../../model/fields.ts";
import { validateModel } from "../../model/validate.ts";
import { spawnEngine } from "../solver/spawn.ts";
import { layerOf } from "../state/layers.ts";
import { orbitOf } from "../state/orbit.ts";
import { cutOf } from "../state/view.ts";
import { openExample } from "../storage/documents.ts";
import { canPaint } from "../viewport/studio.ts";
import { Action } from "../widgets/buttons.tsx";
import { closeDialog, Modal } from "../widgets/Modal.tsx";
import { HEIGHT, thumbnailOf, WIDTH } from "./thumbnails.ts";

/** By example. They are kept until the page closes. */
const useThumbnails = create<Record<string, string | undefined>>(() => ({}));

/** Solves the examples one by one, and the solids last, since they take longest. Returns the function that stops it. */
function paintMissing(): () => void {
  const { worker, api } = spawnEngine();
  const paint = async (): Promise<void> => {
    const queue = [...EXAMPLES].sort(([, a], [, b]) => Number("solid" in a.model) - Number("solid" in b.model));
    for (const [id, example] of queue) {
      if (useThumbnails.getState()[id]) continue;
      const model = validateModel(example.model);
      const settings = new URLSearchParams(example.view);
      const field = FIELD_NAMES.find((name) => name === settings.get("field")) ?? "mises";
      const frame = settings.has("frame") ? Number(settings.get("frame")) - 1 : undefined;
      const layer = layerOf(settings.get("layer"));
      const request = {
        model,
        field,
        layer,
        frame,
        averaged: true,
        preview: false,
        cut: cutOf(settings.get("cut") ?? ""),
      };
      useThumbnails.setState({ [id]: thumbnailOf(request, await api.solve(request), orbitOf(settings, model)) });
    }
  };
  paint().finally(() => worker.terminate());
  return () => worker.terminate();
}

export default function Gallery(): ReactElement {
  const thumbnails = useThumbnails();
  useEffect(paintMissing, []);
  const open = (id: string): void => {
    closeDialog();
    openExample(id);
  };
  return (
    <Modal wide title="Examples" description="Each opens as a new document, so it never replaces your work.">
      <div className="gallery">
        {[...EXAMPLES].map(([id, { model, summary }]) => (
          <Action key={id} className="tile" run={() => open(id)}>
            <span className="picture" style={{ aspectRatio: WIDTH / HEIGHT }}>
              {thumbnails[id] && <img alt="" src={thumbnails[id]} />}
              {id in thumbnails && !thumbnails[id] && !canPaint() && <small>Its picture needs WebGL 2</small>}
            </span>
            <strong>{model.title}</strong>
            <small>{summary}</small>
          </Action>
        ))}
      </div>
    </Modal>
  );
}

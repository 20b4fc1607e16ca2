// The ways to give a link to a class: on a course page, or on a projector.
import { lazy, type ReactElement, Suspense, useState } from "react";
import { currentModel, titleOf } from "../state/document.ts";
import { Action } from "../widgets/buttons.tsx";

const QrCode = lazy(() => import("./QrCode.tsx"));

/** The bytes that the largest QR code holds. */
const QR_CAPACITY = 2953;

const attribute = (text: string): string => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function Handout({ link }: { link: string }): ReactElement {
  const [shown, setShown] = useState<"embed" | "qr">();
  const snippet = `<iframe src="${attribute(`${link}&embed`)}" title="${attribute(titleOf(currentModel()))}" width="100%" height="520" style="border: 0" loading="lazy"></iframe>`;
  const toggle = (which: "embed" | "qr", label: string): ReactElement => (
    <Action aria-pressed={shown === which} run={() => setShown(shown === which ? undefined : which)}>
      {label}
    </Action>
  );
  return (
    <>
      <div className="row">
        {toggle("embed", "Embed in a page")}
        {new TextEncoder().encode(link).length <= QR_CAPACITY && toggle("qr", "QR code")}
      </div>
      {shown === "embed" && (
        <>
          <p className="note">A compact view, with the model's notes and sliders. Paste this into the page's HTML.</p>
          <input
            className="text-input boxed"
            aria-label="Embed code"
            readOnly
            value={snippet}
            onFocus={({ target }) => target.select()}
          />
        </>
      )}
      {shown === "qr" && (
        <Suspense>
          <QrCode text={link} />
        </Suspense>
      )}
    </>
  );
}

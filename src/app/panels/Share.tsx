import { Check } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { attempt } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/numbers.ts";
import { saveModelFile } from "../commands/files.ts";
import { currentModel } from "../state/document.ts";
import { currentLink } from "../storage/current-link.ts";
import { Action } from "../widgets/buttons.tsx";
import { Handout } from "./Handout.tsx";

/** The link to a larger mesh would be far too long to send, and packing it would stop the page for seconds. */
const MOST_LINKED_NODES = 10_000;

const madeLink = (): string | undefined =>
  Object.keys(currentModel().nodes ?? {}).length > MOST_LINKED_NODES ? undefined : attempt(currentLink);

/** The link, which is copied as this opens. */
export default function Share(): ReactElement {
  const [link] = useState(madeLink);
  const [copied, setCopied] = useState(false);
  const travels = link !== undefined && link.length <= LIMITS.linkCharacters;
  const copy = useCallback(() => {
    if (link)
      navigator.clipboard?.writeText(link).then(
        () => setCopied(true),
        () => setCopied(false),
      );
  }, [link]);
  useEffect(() => {
    if (travels) copy();
  }, [travels, copy]);

  return (
    <>
      <h2>{travels ? "Share this model" : "Too long to send as a link"}</h2>
      {travels ? (
        <p className="note">
          The link holds the whole model and this view. Nothing is uploaded, and whoever opens it gets a copy of their
          own.
        </p>
      ) : (
        <>
          <p className="note">
            {link
              ? `This link has ${formatCount(link.length)} characters, and mail and chat may cut it.`
              : "This model is too large for a link."}{" "}
            Send its file instead.
          </p>
          <Action className="button primary" run={saveModelFile}>
            Save as a file
          </Action>
        </>
      )}
      {link && (
        <div className="row">
          <input
            className="text-input boxed"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
          <Action run={copy}>
            {copied && <Check size={15} />}
            {copied ? "Copied" : "Copy"}
          </Action>
        </div>
      )}
      {travels && <Handout link={link} />}
      {travels && /^(localhost|127\.|\[::1\])/.test(location.host) && (
        <p className="note">
          This address is on your own computer. On another one, paste the link onto any Hourglass drawing to open it.
        </p>
      )}
    </>
  );
}

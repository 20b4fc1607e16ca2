import { Check, Link } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactElement, useState } from "react";
import { writeLink } from "../../formats/link.ts";
import { attempt } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/numbers.ts";
import { saveModelFile } from "../commands/files.ts";
import { useChrome } from "../state/chrome.ts";
import { currentModel } from "../state/document.ts";
import { viewSettings } from "../state/view.ts";
import { useBinding } from "../storage/autosave.ts";
import { Action } from "../widgets/buttons.tsx";
import { Handout } from "./Handout.tsx";

/** The link to a larger mesh would be far too long to send, and packing it would stop the page for seconds. */
const MOST_LINKED_NODES = 10_000;

/** A lesson is shared by its step, until its model has been changed. */
export function currentLink(): string {
  const { lesson } = useChrome.getState();
  const isUnchanged = currentModel() === useBinding.getState().saved && useBinding.getState().id === undefined;
  return location.href.split("#")[0] + (lesson && isUnchanged ? lesson : writeLink(currentModel(), viewSettings()));
}

export function Share(): ReactElement {
  const [link, setLink] = useState<string>();
  const [copied, setCopied] = useState(false);
  const travels = link !== undefined && link.length <= LIMITS.linkCharacters;
  const copy = (text: string): void =>
    void navigator.clipboard?.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );

  function prepare(open: boolean): void {
    if (!open) return;
    const made = Object.keys(currentModel().nodes ?? {}).length > MOST_LINKED_NODES ? undefined : attempt(currentLink);
    setLink(made);
    setCopied(false);
    if (made && made.length <= LIMITS.linkCharacters) copy(made);
  }

  return (
    <Popover.Root onOpenChange={prepare}>
      <Popover.Trigger className="button primary" aria-label="Share">
        <Link size={15} />
        <span>Share</span>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popup share"
          align="end"
          sideOffset={8}
          collisionPadding={8}
          aria-label="Share this model"
        >
          <h2>{travels ? "Share this model" : "Too long to send as a link"}</h2>
          {travels ? (
            <p className="note">
              The link holds the whole model and this view. Nothing is uploaded, and whoever opens it gets a copy of
              their own.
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
              <Action run={() => copy(link)}>
                {copied && <Check size={15} />}
                {copied ? "Copied" : "Copy"}
              </Action>
            </div>
          )}
          {travels && <Handout link={link} />}
          {travels && /^(localhost|127\.|\[::1\])/.test(location.host) && (
            <p className="note">
              This address is on your own computer. On another one, paste the link onto any Hourglass drawing to open
              it.
            </p>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

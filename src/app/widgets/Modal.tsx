import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { useChrome } from "../state/chrome.ts";

export const closeDialog = (): void => useChrome.setState({ dialog: undefined });

export function Modal({
  title,
  description,
  children,
  wide,
}: {
  wide?: boolean;
  title: string;
  description: string;
  children: ReactNode;
}): ReactElement {
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content
          className={wide ? "dialog wide" : "dialog"}
          onInteractOutside={(event) => (event.target as Element).closest(".card") && event.preventDefault()}
        >
          <header>
            <Dialog.Title>{title}</Dialog.Title>
            <Dialog.Close className="icon-button" aria-label="Close">
              <X size={18} />
            </Dialog.Close>
          </header>
          <Dialog.Description className="note">{description}</Dialog.Description>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

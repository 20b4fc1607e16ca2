import { Popover } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";

export interface PopupProps extends Popover.PopoverContentProps {
  button: ReactElement<ComponentProps<"button">>;
}

export default function OpenPopup({ button, ...content }: PopupProps): ReactElement {
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{button}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content collisionPadding={8} {...content} />
      </Popover.Portal>
    </Popover.Root>
  );
}

import type { ReactElement } from "react";

export default function Lab({ setting }: { setting: string }): ReactElement {
  return <p>{setting}</p>;
}

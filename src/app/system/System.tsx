import type { ReactElement } from "react";

export default function System({ setting }: { setting: string }): ReactElement {
  return <p>{setting}</p>;
}

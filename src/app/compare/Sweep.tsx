import type { ReactElement } from "react";

export default function Sweep({ setting }: { setting: string }): ReactElement {
  return <p>{setting}</p>;
}

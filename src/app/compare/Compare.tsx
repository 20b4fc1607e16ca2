import type { ReactElement } from "react";

export default function Compare({ setting }: { setting: string }): ReactElement {
  return <p>{setting}</p>;
}

/** For the `ref` of a box that holds no control. While it overflows it is a stop for Tab, so that keys can scroll it. */
export function scrollsByKeys(box: HTMLElement | null): (() => void) | undefined {
  if (!box) return undefined;
  const observer = new ResizeObserver(() => {
    if (box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  });
  for (const each of [box, ...box.children]) observer.observe(each);
  return () => observer.disconnect();
}

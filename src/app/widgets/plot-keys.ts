/** The point of a plot that a key moves to from another, or undefined if it is no such key. */
export function pointByKey(key: string, from: number | undefined, count: number): number | undefined {
  const stride = Math.ceil(count / 10);
  const by = { ArrowLeft: -1, ArrowRight: 1, PageUp: stride, PageDown: -stride, Home: -count, End: count }[key];
  return by === undefined ? undefined : Math.max(0, Math.min(count - 1, (from ?? -1) + by));
}

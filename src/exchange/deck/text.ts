// Numbers, names and lists as CalculiX reads them.

/** CalculiX reads 20 characters of a field and drops the rest, and tells a real from a whole number by its point. */
export function real(value: number): string {
  const [digits, exponent] = String(value + 0).split("e");
  const text = `${digits.includes(".") ? digits : `${digits}.`}${exponent ? `e${exponent}` : ""}`;
  return text.length <= 20 ? text : value.toExponential(Math.abs(Math.log10(Math.abs(value))) < 99 ? 13 : 12);
}

export const reals = (values: Iterable<number>): string => Array.from(values, real).join(", ");

/** At most `most` entries on a line. `ending` goes after each line but the last. */
export function rows(entries: (number | string)[], most = 16, ending = ""): string {
  if (entries.length <= most) return entries.join(", ");
  const count = Math.ceil(entries.length / most);
  return Array.from({ length: count }, (_, i) => entries.slice(i * most, (i + 1) * most).join(", ")).join(
    `${ending}\n`,
  );
}

/** One line that is no keyword, and short enough even in four bytes a character. */
export const plain = (text: string): string =>
  [
    ...text
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/^[ *]+/, "")
      .trim(),
  ]
    .slice(0, 80)
    .join("");

export const comment = (text: string): string =>
  (text.replace(/[\s\p{Cc}]+/gu, " ").match(/\S.{0,99}(?= |$)|\S{1,100}/gu) ?? [])
    .map((line) => `** ${line}`)
    .join("\n");

/** Names of letters, digits and underscores that begin with a letter, and differ even in capitals. */
export class SafeNames {
  private readonly counts = new Map<string, number>();

  claim(wanted: string): string {
    const letters = wanted
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/\W+/g, "_")
      .replace(/^_+|_+$/g, "");
    const base = (/^[a-z]/i.test(letters) ? letters : `N${letters}`).slice(0, 60);
    let name = base;
    while (this.counts.has(name.toUpperCase())) {
      const count = (this.counts.get(base.toUpperCase()) ?? 1) + 1;
      this.counts.set(base.toUpperCase(), count);
      name = `${base}_${count}`;
    }
    this.counts.set(name.toUpperCase(), 1);
    return name;
  }
}

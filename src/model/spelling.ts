/** The edits between two words, with a swap of neighbours counted as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped ? rows[i - 2][j - 2] + 1 : rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** A user's text in quotes, cut short if it would swamp the message. */
export const quote = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);

/** A sentence to follow "there is no such name": the nearest known one, or else the first few. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return "";
  const fold = (word: string): string => word.slice(0, 40).toLowerCase();
  // Among equals, a name that holds the whole of this one is likelier: C is °C, and not m.
  const distances = names.map((other) => editDistance(fold(name), fold(other)) - (other.includes(name) ? 0.5 : 0));
  const nearest = distances.reduce((best, value, i) => (value < distances[best] ? i : best), 0);
  if (distances[nearest] <= Math.max(1, name.length / 2)) return ` Did you mean ${quote(names[nearest])}?`;
  return ` Known: ${names.slice(0, 16).join(", ")}${names.length > 16 ? ", ..." : ""}.`;
}

export const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(2)} x`;
export const count = (value: number): string => Math.round(value).toLocaleString("en-US");
export const against = (met: boolean, target: string): string => `${met ? "meets" : "MISSES"} ${target}`;

export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k]?.length ?? 0)));
  console.log(`\n${title}`);
  for (const row of rows)
    console.log(`  ${row.map((cell, k) => (k ? cell.padStart(widths[k]) : cell.padEnd(widths[0]))).join("  ")}`);
}

/** A text cell that starts like a formula gets an apostrophe, so that a spreadsheet keeps it as text. */
function cell(value: string | number | null): string {
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  // Semicolons and tabs are quoted too: they part the cells in many spreadsheets' settings.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export type Table = (string | number | null)[][];

/** RFC 4180, after a byte-order mark, without which Excel misreads everything but ASCII. */
export const writeCsv = (table: Table): string =>
  `\uFEFF${table.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;

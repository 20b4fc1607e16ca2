import { ModelError } from "../model/finding.ts";

/** The command line itself is at fault. */
export class UsageError extends ModelError {
  constructor(message: string) {
    super(message, {}, "invalid-usage");
  }
}

/** A user's text with no control characters, which a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/** On standard error, so that the output stays as a program expects it. */
export function printRemarks(remarks: string[]): void {
  for (const remark of remarks) console.error(`note: ${printable(remark)}`);
}

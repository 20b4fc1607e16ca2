import * as z from "zod";

// zod would otherwise compile its checks with `Function`, which a content security policy forbids.
z.config({ jitless: true });

export const value = z
  .union([z.number(), z.string()], { error: 'a number or an expression, such as "210 GPa"' })
  .meta({ id: "value", description: 'A number in the model\'s units, or an expression: "r/20", "210 GPa".' });

/** A value that may be left out, with what it means. */
export const setting = (meaning: string): z.ZodOptional<typeof value> => value.optional().describe(meaning);

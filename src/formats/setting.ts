// One link setting that holds several of its own: `element:Q4,tab:modes`.

export type Setting = Record<string, string | undefined>;

const escaped = (text: string): string => text.replace(/[%,:;]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
const unescaped = (text: string): string =>
  text.replace(/%(25|2c|3a|3b)/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

export function readSetting(text: string): Setting {
  const pairs = text.split(",").flatMap((part) => {
    const colon = part.indexOf(":");
    return colon > 0 ? [[unescaped(part.slice(0, colon)), unescaped(part.slice(colon + 1))]] : [];
  });
  return Object.fromEntries(pairs);
}

/** It has no semicolon, so that several can be joined by one. */
export const writeSetting = (setting: Setting): string =>
  Object.entries(setting)
    .flatMap(([key, value]) => (value === undefined ? [] : `${escaped(key)}:${escaped(value)}`))
    .join();

import { expect, onTestFinished, test, vi } from "vitest";
import { mendLanguage } from "../../../src/app/language.ts";

test.each([
  ["en-US@posix", "en-US"],
  ["de-CH", "de-CH"],
])("a browser whose language is %s gives the charts %s", (language, given) => {
  vi.stubGlobal("navigator", { language });
  onTestFinished(() => void vi.unstubAllGlobals());
  mendLanguage();
  expect(navigator.language).toBe(given);
});

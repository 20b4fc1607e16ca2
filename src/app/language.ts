/** Chromium under the POSIX locale names its language "en-US@posix". Intl refuses that, and uPlot hands it over as it loads. */
export function mendLanguage(): void {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, "language", { value: "en-US" });
  }
}

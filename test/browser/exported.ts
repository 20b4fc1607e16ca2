import type { App } from "./app.ts";

/** The file that an item of File, Export gives. */
export const exported = (app: App, item: string) =>
  app.download(async () => {
    await app.menu("File", "Export");
    await app.page.getByRole("menuitem", { name: item }).click();
  });

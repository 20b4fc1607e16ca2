import { readLink } from "../../src/formats/link.ts";
import { PHYSICS } from "../../src/model/physics.ts";
import { SAVED_NAMES, saved } from "../support/compatibility.ts";
import { expect, freshTest } from "./fixtures.ts";

/** Makes the database as version 1 left it. */
function seed(records) {
  const opening = indexedDB.open("hourglass", 1);
  opening.onupgradeneeded = () => {
    const documents = opening.result.createObjectStore("documents", { keyPath: "id" });
    const views = opening.result.createObjectStore("views");
    for (const { document, view } of records) {
      documents.put(document);
      views.put(view, document.id);
    }
  };
  return new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
}

freshTest("a document of each physics that version 1 stored opens with its view, and solves", async ({ app, page }) => {
  const fixtures = PHYSICS.filter((name) => SAVED_NAMES.includes(name)).map(saved);
  expect(fixtures).toHaveLength(6);
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(`${app.address}blank`);
  await page.evaluate(
    seed,
    fixtures.map(({ stored }) => stored),
  );
  await app.open();
  for (const { link, stored } of fixtures) {
    await app.menu("File", "Documents");
    await page.locator(".documents .item", { hasText: stored.document.title }).click();
    await expect(app.field("Title")).toHaveValue(stored.document.title);
    await app.settled();
    const [now, then] = [await app.shareLink(), link].map(readLink);
    expect(now.model).toEqual(then.model);
    expect([...now.settings].slice(1).sort()).toEqual([...then.settings].slice(1).sort());
  }
});

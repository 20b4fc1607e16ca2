import "./styles/tokens.css";
import "./styles/layout.css";
import "./styles/widgets.css";
import "./styles/inspector.css";
import "./styles/drawing.css";
import "./styles/space.css";
import "./styles/access.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { fetchAfterPicture } from "./after-picture.ts";
import { listenToPage } from "./commands/keyboard.ts";
import { keepFocus } from "./focus.ts";
import { mendLanguage } from "./language.ts";
import { startSolving } from "./solver/live.ts";
import { startAutosave } from "./storage/autosave.ts";
import { openAtStart } from "./storage/documents.ts";
import { listenForDrops } from "./storage/imports.ts";
import { startTheme } from "./theme.ts";
import { startTools } from "./tools/toolbox.ts";

mendLanguage();
startTheme();
startTools();
startSolving();
fetchAfterPicture();
// Nothing can be edited until the stored document is in, or that edit would be lost to it.
openAtStart().finally(() => {
  startAutosave();
  listenForDrops();
  listenToPage();
  keepFocus();
  createRoot(document.getElementById("root") ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});

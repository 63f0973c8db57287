import { render } from "preact";
import { App } from "./shell/app.js";
import { startAutosave } from "./state/autosave.js";
import { startOffline } from "./state/offline.js";
import { startSolving } from "./state/results.js";
import { loadDescription, startRouter } from "./state/router.js";
import "./styles/index.css";

startSolving();
startAutosave();
startRouter();
startOffline();
// The solver loads while the visitor reads the start screen. A failure is reported when a case is opened.
loadDescription().catch(() => {});

const root = document.getElementById("app") as HTMLElement;
root.replaceChildren();
render(<App />, root);

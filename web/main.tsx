import { render } from "preact";
import { App } from "./shell/app.js";
import { startAutosave } from "./state/autosave.js";
import { startOffline } from "./state/offline.js";
import { startSolving } from "./state/results.js";
import { startRouter } from "./state/router.js";
import "./styles/index.css";

startSolving();
startAutosave();
startRouter();
startOffline();

const root = document.getElementById("app") as HTMLElement;
root.replaceChildren();
render(<App />, root);

import { render } from "preact";
import { App } from "./app.tsx";
import { Desk } from "./state/desk.ts";
import { Workbench, WorkbenchContext } from "./state/workbench.ts";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/editor.css";
import "./styles/panels.css";
import "./styles/results.css";
import "./styles/laboratory.css";

const workbench = new Workbench();
const desk = new Desk(workbench);
desk.start();

render(
  <WorkbenchContext.Provider value={workbench}>
    <App desk={desk} />
  </WorkbenchContext.Provider>,
  document.getElementById("app") ?? document.body,
);

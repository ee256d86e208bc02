import { createRoot } from "react-dom/client";
import { browserPlanner } from "../planning/workers/browser";
import { numbersFor } from "./numbers";
import { Themed } from "./theme";
import { Library } from "./web/library";
import { Page } from "./web/page";

const planner = browserPlanner();
const library = new Library(planner, numbersFor(navigator.language));

createRoot(document.getElementById("root") ?? document.body).render(
  <Themed>
    <Page library={library} />
  </Themed>,
);
addEventListener("beforeunload", (event) => library.hasUnsavedWork && event.preventDefault());
void library.openExamples();
planner.warm();

import fs from "node:fs";
import path from "node:path";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { LOCAL_URL } from "../../config/manifest";
import { dist, root } from "../../config/webpack.shared";
import { installBridge } from "./bridge";
import { workersFor } from "./workers";

export const BUILT = path.join(dist, "web");
export const OFFICE_URL = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_COPY = path.join(root, "node_modules/@microsoft/office-js/dist");

/** The file of the npm copy that stands for an address on Microsoft's network. */
export function officeFile(url) {
  return path.join(OFFICE_COPY, new URL(url).pathname.slice(new URL(OFFICE_URL).pathname.length));
}

export function readBuilt(file) {
  if (!fs.existsSync(BUILT)) throw new Error(`${BUILT} is missing. Run npm run build first.`);
  return fs.readFileSync(path.join(BUILT, file), "utf8");
}

/** Answers every request from disk. */
class Files extends ResourceLoader {
  constructor(excel, gate) {
    super();
    Object.assign(this, { excel, gate });
  }

  fetch(url) {
    const known = url.startsWith(OFFICE_URL) || url.startsWith(LOCAL_URL);
    if (!known) this.excel.violations.push(`The page asked for ${url}.`);
    const file = url.startsWith(OFFICE_URL) ? officeFile(url) : path.join(BUILT, new URL(url).pathname);
    const content = Promise.resolve(url)
      .then(this.gate)
      .then(() => fs.readFileSync(file));
    return Object.assign(content, { abort() {} });
  }
}

/** What browsers have and jsdom lacks. */
function addBrowserGlobals(window) {
  class Observer {
    observe() {}
    unobserve() {}
    disconnect() {}
  }
  Object.assign(window, {
    TextEncoder,
    TextDecoder,
    ResizeObserver: Observer,
    IntersectionObserver: Observer,
  });
  // jsdom runs added scripts in order unless they say otherwise, so one slow file would hold up the rest.
  const create = window.document.createElement.bind(window.document);
  window.document.createElement = (tag) => {
    const element = create(tag);
    if (tag === "script") element.setAttribute("async", "");
    return element;
  };
  window.document.domain = window.location.hostname;
  window.scrollTo = window.Element.prototype.scrollIntoView = () => undefined;
}

/** Opens a page that talks to `excel`, or to nothing. `gate(url)` may delay or refuse a file, and `prepare(window)` runs first. */
export function openPage(html, excel, { gate, prepare, connected = true, withoutWebAssembly, ...host } = {}) {
  const virtualConsole = new VirtualConsole();
  virtualConsole.on(
    "jsdomError",
    (thrown) =>
      thrown.type === "unhandled exception" && excel.violations.push(thrown.detail?.stack ?? thrown.message),
  );
  virtualConsole.on("warn", (...parts) => connected && excel.violations.push(parts.join(" ")));
  let workers;
  const { window } = new JSDOM(html, {
    url: `${LOCAL_URL}taskpane.html`,
    runScripts: "dangerously",
    pretendToBeVisual: true,
    resources: new Files(excel, gate),
    virtualConsole,
    beforeParse(page) {
      addBrowserGlobals(page);
      page.XMLHttpRequest.prototype.send = () => excel.violations.push("The page sent a request of its own.");
      prepare?.(page);
      workers = workersFor(page, { folder: BUILT, baseUrl: LOCAL_URL, withoutWebAssembly });
      if (!connected) return;
      page.askExcel = (...request) => excel.answer(...request);
      page.onExcelListening = () => excel.connect((messages) => page.fromExcel(messages));
      installBridge(host, page);
    },
  });

  async function close() {
    excel.connect(undefined);
    window.askExcel = () => new Promise(() => undefined);
    await Promise.all([...workers.live].map((worker) => worker.terminate()));
    window.close();
  }
  return { window, workers, close };
}

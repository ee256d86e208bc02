/* Runs a built Web Worker script on a thread of Node, with only the globals that a browser would give it. */
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { parentPort, workerData } = require("node:worker_threads");

const { url, folder, baseUrl, withoutWebAssembly } = workerData;

function read(address) {
  const { href } = new URL(address, url);
  if (!href.startsWith(baseUrl)) throw new Error(`The worker asked for ${href}, outside the add-in.`);
  return fs.readFileSync(path.join(folder, href.slice(baseUrl.length)));
}

const events = new EventTarget();
Object.assign(globalThis, {
  self: globalThis,
  process: undefined,
  WorkerGlobalScope: class {},
  location: new URL(url),
  addEventListener: events.addEventListener.bind(events),
  removeEventListener: events.removeEventListener.bind(events),
  postMessage: (message) => parentPort.postMessage(message),
  importScripts: (address) => vm.runInThisContext(read(address).toString(), { filename: address }),
  fetch: async (address) => ({ ok: true, arrayBuffer: async () => new Uint8Array(read(address)).buffer }),
});
delete WebAssembly.instantiateStreaming;
if (withoutWebAssembly) WebAssembly.instantiate = () => Promise.reject(new Error("WebAssembly is blocked."));

globalThis.importScripts(url);
parentPort.on("message", (data) =>
  events.dispatchEvent(Object.assign(new Event("message"), { data, origin: "" })),
);

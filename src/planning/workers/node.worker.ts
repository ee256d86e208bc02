import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { serve } from "./serve";

if (parentPort) serve(nodeEndpoint(parentPort), { locateFile: (file) => join(__dirname, file) });

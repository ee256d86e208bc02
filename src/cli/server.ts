import { once } from "node:events";
import { readFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { messagesOf, Refusal } from "../tables/message";
import { factsOf } from "./files";
import type { ServeOptions, Serving } from "./public";

export const DEFAULT_PORT = 3000;
const BUILT_FOR = "https://localhost:3000/";

/** The built files that name their own address. */
const ADDRESSED = new Map([
  ["/manifest.xml", "application/xml"],
  ["/functions.json", "application/json"],
]);

/** Only the files under static/ have a hash of their content in their name. */
function cacheControl(path: string): string {
  return /^\/static\/[\w.-]+$/.test(path) ? "public, max-age=31536000, immutable" : "no-cache";
}

function handler(folder: string, url: () => string): http.RequestListener {
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response, path) => response.setHeader("Cache-Control", cacheControl(path)),
  });
  return (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*").setHeader("X-Content-Type-Options", "nosniff");
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    // sirv throws on a backward range, and nothing here needs ranges.
    delete request.headers.range;
    const [path] = (request.url ?? "/").split("?");
    const type = ADDRESSED.get(path);
    if (!type) return files(request, response);
    readFile(join(folder, path), "utf8").then(
      (text) =>
        response
          .writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": cacheControl(path) })
          .end(text.replaceAll(BUILT_FOR, url())),
      () => response.writeHead(404).end(),
    );
  };
}

function createServer({ https: pair }: ServeOptions, listener: http.RequestListener): http.Server {
  if (!pair) return http.createServer(listener);
  try {
    return https.createServer({ cert: Buffer.from(pair.cert), key: Buffer.from(pair.key) }, listener);
  } catch (thrown) {
    throw new Refusal(
      `The certificate or its key cannot be used (${messagesOf(thrown)[0].text}). Give a matching pair in PEM form.`,
    );
  }
}

/** Serves the built web folder, to this computer only. */
export async function serveFolder(
  options: ServeOptions,
  folder = join(__dirname, "../web"),
): Promise<Serving> {
  if (!(await factsOf(join(folder, "manifest.xml"))))
    throw new Refusal('The add-in is not built. Run "npm run build".');
  const { port = DEFAULT_PORT } = options;
  const url = () =>
    `${options.https ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`;
  const server = createServer(options, handler(folder, url));
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (thrown) {
    const reason = (thrown as NodeJS.ErrnoException).code === "EADDRINUSE" ? "is in use" : "cannot be used";
    throw new Refusal(`Port ${port} ${reason}. Choose another with --port.`);
  }
  return {
    url: url(),
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

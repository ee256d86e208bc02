import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";

/** Serves a built folder on a free local port. `subPath` begins and ends with a slash, and `url` ends with it. */
export async function serveFolder(folder, subPath = "/") {
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run npm run build first.`);
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(subPath)) return response.writeHead(404).end();
    request.url = request.url.slice(subPath.length - 1);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${subPath}`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}

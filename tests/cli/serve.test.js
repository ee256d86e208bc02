import fs from "node:fs";
import http from "node:http";
import { serveFolder } from "../../src/cli/server";
import { scratchFolder } from "./support";

const inScratch = scratchFolder();
const files = {
  "web/index.html": "<p>page</p>",
  "web/manifest.xml":
    '<Url a="https://localhost:3000/taskpane.html" b="https://localhost:3000/functions.js"/>',
  "web/functions.json": '{"helpUrl":"https://localhost:3000/help/latex.html"}',
  "web/static/highs.0123abcd.wasm": "wasm",
  "web-private/notes.txt": "private",
};
let serving;

beforeAll(async () => {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(inScratch(name, ".."), { recursive: true });
    fs.writeFileSync(inScratch(name), text);
  }
  serving = await serveFolder({ port: 0 }, inScratch("web"));
});
afterAll(() => serving.close());

/** Unlike fetch, this sends the path as it is typed. */
function request(path, options) {
  return new Promise((resolve, reject) => {
    const sent = http.request(serving.url, { path, ...options }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body });
    });
    sent.on("error", reject).end();
  });
}

test("serves the page, and hashed files for good", async () => {
  expect(await request("/")).toMatchObject({ body: "<p>page</p>", headers: { "cache-control": "no-cache" } });
  expect((await request("/static/highs.0123abcd.wasm")).headers).toMatchObject({
    "content-type": "application/wasm",
    "cache-control": "public, max-age=31536000, immutable",
  });
});

test("the manifest and the help links name the server's own address", async () => {
  expect((await request("/manifest.xml")).body).toBe(
    `<Url a="${serving.url}taskpane.html" b="${serving.url}functions.js"/>`,
  );
  expect(await request("/functions.json?v=1")).toMatchObject({
    body: `{"helpUrl":"${serving.url}help/latex.html"}`,
    headers: { "access-control-allow-origin": "*" },
  });
});

test.each([
  "/../web-private/notes.txt",
  "/%2e%2e/web-private/notes.txt",
  "/..%2fweb-private/notes.txt",
  "/%00",
  "/%",
  "/static/",
])("has nothing at %s", async (path) => expect((await request(path)).status).toBe(404));

test("outlives odd requests", async () => {
  expect((await request("/", { method: "PUT" })).status).toBe(405);
  expect((await request("/", { headers: { range: "bytes=5-2" } })).status).toBe(200);
});

test("listens on the loopback address only", async () => {
  const listen = jest.spyOn(http.Server.prototype, "listen");
  const other = await serveFolder({ port: 0 }, inScratch("web"));
  expect(listen.mock.contexts[0].address().address).toBe("127.0.0.1");
  listen.mockRestore();
  await other.close();
});

test("says what to do when it cannot start", async () => {
  const port = Number(new URL(serving.url).port);
  await expect(serveFolder({ port }, inScratch("web"))).rejects.toThrow(/in use.*--port/);
  await expect(serveFolder({ port: 0 }, inScratch())).rejects.toThrow(/npm run build/);
  await expect(serveFolder({ port: 0, https: { cert: "a", key: "b" } }, inScratch("web"))).rejects.toThrow(
    /PEM/,
  );
});

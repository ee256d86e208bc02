import fs from "node:fs";
import https from "node:https";
import { existingCertificate } from "../../scripts/desktop";
import { CLI, execute, printed, scratchFolder } from "../cli/support";

const inScratch = scratchFolder();
const [cert, key] = [inScratch("localhost.crt"), inScratch("localhost.key")];

beforeAll(async () => {
  const words = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost".split(" ");
  expect((await execute("openssl", [...words, "-out", cert, "-keyout", key])).code).toBe(0);
});

test("lotwise serve speaks HTTPS, with a manifest for that address", async () => {
  const server = execute(process.execPath, [CLI, "serve", "--port", "0", "--cert", cert, "--key", key]);
  try {
    const url = await printed(server, /https:\/\/localhost:\d+\//);
    const response = await new Promise((resolve, reject) =>
      https.get(`${url}manifest.xml`, { ca: fs.readFileSync(cert) }, resolve).on("error", reject),
    );
    const manifest = Buffer.concat(await response.toArray()).toString();
    expect(new Set(manifest.match(/https:\/\/localhost:\d+\//g))).toEqual(new Set([url]));
  } finally {
    server.child.kill();
    await server;
  }
});

test("npm start uses a certificate until it expires", () => {
  expect(existingCertificate(inScratch()).cert).toEqual(fs.readFileSync(cert));
  const now = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 2 * 86_400_000);
  expect(existingCertificate(inScratch())).toBeUndefined();
  now.mockRestore();
});

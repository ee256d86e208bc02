import fs from "node:fs";
import { root } from "../../config/webpack.shared";
import { existingCertificate, hasDesktopExcel } from "../../scripts/desktop";
import { needsBuild } from "../../scripts/prepare";
import { start } from "../../scripts/start";
import { scratchFolder } from "../cli/support";

const inScratch = scratchFolder();
const certificate = { cert: "cert", key: "key" };

async function started(overrides, options = {}) {
  const lines = [];
  const close = jest.fn();
  const tools = {
    hasDesktopExcel: () => true,
    trustCertificate: jest.fn(async () => certificate),
    existingCertificate: () => undefined,
    serve: async ({ https }) => ({ url: `${https ? "https" : "http"}://localhost:3000/`, close }),
    sideload: jest.fn(async () => true),
    unload: jest.fn(),
    print: (line) => lines.push(line),
    ...overrides,
  };
  const stop = await start(options, tools);
  return { ...tools, stop, close, text: lines.join("\n") };
}

test("with desktop Excel it sideloads over HTTPS, and unloads when stopped", async () => {
  const { sideload, unload, stop, close, text } = await started();
  expect(sideload).toHaveBeenCalledWith("https://localhost:3000/");
  expect(text).not.toContain("Upload My Add-in");
  await stop();
  expect([close, unload].map((each) => each.mock.calls.length)).toEqual([1, 1]);
});

test.each([
  ["without desktop Excel", { hasDesktopExcel: () => false }, {}],
  ["unattended", {}, { unattended: true }],
])("%s it asks nothing, and prints the address and the steps", async (_, overrides, options) => {
  const { trustCertificate, sideload, unload, stop, text } = await started(overrides, options);
  await stop();
  for (const tool of [trustCertificate, sideload, unload]) expect(tool).not.toHaveBeenCalled();
  expect(text).toMatch(/open http:\/\/localhost:3000\/[^]*dev-certs install[^]*Upload My Add-in/);
});

test("it uses a certificate that is already there", async () => {
  const { text } = await started({ hasDesktopExcel: () => false, existingCertificate: () => certificate });
  expect(text).toContain("open https://localhost:3000/");
  expect(text).not.toContain("dev-certs");
});

test.each([
  ["the certificate is declined", { trustCertificate: () => Promise.reject(new Error("declined")) }],
  ["sideloading fails", { sideload: async () => false }],
])("it serves on when %s", async (_, overrides) => {
  expect((await started(overrides)).text).toMatch(/Lotwise is running[^]*Upload My Add-in/);
});

test.each([
  ["win32", false, true, true],
  ["win32", true, false, false],
  ["darwin", true, false, true],
  ["darwin", false, true, false],
  ["linux", true, true, false],
])("finds Excel on %s (application %s, registry %s)", (platform, application, registry, found) => {
  expect(
    hasDesktopExcel(
      platform,
      () => application,
      () => registry,
    ),
  ).toBe(found);
});

test("a missing or broken certificate is not used", () => {
  expect(existingCertificate(inScratch())).toBeUndefined();
  for (const name of ["localhost.crt", "localhost.key"]) fs.writeFileSync(inScratch(name), "broken");
  expect(existingCertificate(inScratch())).toBeUndefined();
});

test.each([
  ["npm ci", { npm_command: "ci", npm_config_local_prefix: root }, false],
  ["npm install", { npm_command: "install", npm_config_local_prefix: root }, false],
  ["npm pack", { npm_command: "pack", npm_config_local_prefix: root }, true],
  [
    "npm install -g .",
    { npm_command: "install", npm_config_local_prefix: root, npm_config_global: "true" },
    true,
  ],
  ["an install from git", { npm_command: "install", npm_config_local_prefix: inScratch() }, true],
])("whether prepare builds for %s", (_, env, builds) => expect(needsBuild(env, root)).toBe(builds));

/** Renders assets/icon.svg in the sizes that the manifest names. Set CHROMIUM if the browser is not /usr/bin/chromium. */
const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");
const { root } = require("../config/webpack.shared");

const SIZES = [16, 32, 64, 80];

async function main() {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const page = await browser.newPage();
  const drawing = fs.readFileSync(path.join(root, "assets/icon.svg"), "utf8");
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${drawing}`);
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: path.join(root, `assets/icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

void main();

// Part of each page under "npm run dev" only. It reloads the page when the build's hash changes.
/* global __webpack_hash__, location */
setInterval(async () => {
  const response = await fetch("build.txt", { cache: "no-store" }).catch(() => undefined);
  if (response?.ok && (await response.text()) !== __webpack_hash__) location.reload();
}, 500);

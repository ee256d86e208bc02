/** No files import each other in a circle, not even for types. */
module.exports = {
  forbidden: [{ name: "no-circles", severity: "error", from: {}, to: { circular: true } }],
  options: { includeOnly: "^src/", tsPreCompilationDeps: true },
};

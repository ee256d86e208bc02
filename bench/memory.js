const fs = require("node:fs");

/** The most memory that a process has held, in bytes. Linux alone tells this of another process. */
function peakMemory(pid = process.pid) {
  try {
    return 1024 * Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
  } catch {
    return pid === process.pid ? 1024 * process.resourceUsage().maxRSS : undefined;
  }
}

module.exports = { peakMemory };

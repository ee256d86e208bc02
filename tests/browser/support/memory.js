/** Runs in a worker before its own code, and notes the memory of each WebAssembly instance. */
function noteEngines() {
  globalThis.engines = [];
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...parts) => {
    const made = await instantiate(...parts);
    globalThis.engines.push(
      Object.values(made.instance.exports).find((each) => each instanceof WebAssembly.Memory),
    );
    return made;
  };
}

/** Call before the page loads. */
export function watchEngines(context) {
  return context.route("**/solver.*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${noteEngines})();\n${await response.text()}` });
  });
}

/** Only a last resort empties the cache of compiled scripts, which every call from Playwright adds to. */
async function collect() {
  for (let pass = 0; pass < 3; pass++)
    await globalThis.gc({ type: "major", execution: "async", flavor: "last-resort" });
  return globalThis.engines?.map(({ buffer }) => buffer.byteLength);
}

/** The bytes that one JavaScript context keeps alive, and the size of each of its engines. */
async function keptBytes(send) {
  const expression = `(${collect})()`;
  const { result } = await send("Runtime.evaluate", { expression, returnByValue: true, awaitPromise: true });
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await send("Runtime.getHeapUsage");
  return { heap: usedSize + embedderHeapUsedSize + backingStorageSize, engines: result.value };
}

/** Playwright opens no session on a worker, so its messages go through the page's. */
async function inWorker(session, targetId, work) {
  const { sessionId } = await session.send("Target.attachToTarget", { targetId });
  let id = 0;
  const send = async (method, params) => {
    const reply = new Promise((resolve) => {
      session.on("Target.receivedMessageFromTarget", function listen({ message }) {
        if (JSON.parse(message).id !== id) return;
        session.off("Target.receivedMessageFromTarget", listen);
        resolve(JSON.parse(message).result);
      });
    });
    const message = JSON.stringify({ id: ++id, method, params });
    await session.send("Target.sendMessageToTarget", { sessionId, message });
    return reply;
  };
  const result = await work(send);
  await session.send("Target.detachFromTarget", { sessionId });
  return result;
}

/** What the page, its workers and each engine hold after garbage is collected. */
export async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  const workers = [];
  for (const { type, targetId } of (await session.send("Target.getTargets")).targetInfos) {
    if (type === "worker") workers.push(await inWorker(session, targetId, keptBytes));
  }
  const own = await keptBytes((method, params) => session.send(method, params));
  await session.detach();
  return {
    page: own.heap,
    workers: workers.reduce((sum, { heap }) => sum + heap, 0),
    engines: workers.flatMap(({ engines }) => engines),
  };
}

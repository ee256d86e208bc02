/** The bytes that one JavaScript context keeps alive, its WebAssembly memory included. */
async function keptBytes(send) {
  const objectGroup = "memory";
  const { result } = await send("Runtime.evaluate", {
    expression: "WebAssembly.Memory.prototype",
    objectGroup,
  });
  const { objects } = await send("Runtime.queryObjects", { prototypeObjectId: result.objectId, objectGroup });
  const { result: engines } = await send("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration:
      "function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }",
  });
  await send("Runtime.releaseObjectGroup", { objectGroup });
  await send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await send("Runtime.getHeapUsage");
  return { heap: usedSize + embedderHeapUsedSize + backingStorageSize, engine: engines.value };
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

/** What the page and each of its workers hold after garbage is collected. */
export async function memoryOf(page) {
  const session = await page.context().newCDPSession(page);
  const workers = [];
  for (const { type, targetId } of (await session.send("Target.getTargets")).targetInfos) {
    if (type === "worker") workers.push(await inWorker(session, targetId, keptBytes));
  }
  const own = await keptBytes((method, params) => session.send(method, params));
  await session.detach();
  return { page: own.heap, workers };
}

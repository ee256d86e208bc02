/**
 * Defines the private hooks through which office.js finds Excel: `platform` is "windows", "mac" or "web", and picks
 * that build of office.js. This is also sent to Chromium as text, so it refers to nothing outside itself.
 * `window.askExcel(request, flags, undoGroup)` answers requests, and `window.fromExcel` takes messages once
 * `window.onExcelListening()` has been called.
 */
export function installBridge(
  { background, locale = "en-US", platform = "windows", api = "1.13" },
  page = globalThis,
) {
  const [RICH_API, MESSAGE_EVENT, COMMAND_EVENT] = [93, 33, 39];
  const FULL_VERSION = "16.0.14332.20000";
  const sets = JSON.stringify({
    excelapi: api,
    customfunctions: "1.9",
    customfunctionsruntime: api === "1.13" ? "1.3" : "1.4",
    sharedruntime: "1.1",
    delayforcelledit: "1.1",
  });
  const define = (name, value) =>
    Object.defineProperty(page, name, { value, configurable: true, writable: true });
  const hostInfo = (build) => () => `Excel$${build}$en-US$$$disableLogging$3`;

  let groupIsOpen = false;

  /** The npm copy of office.js is older than `mergeUndoGroup`, so this marks a group's requests in its place. */
  function markUndoGroups() {
    const { run } = page.Excel;
    let groups = 0;
    page.Excel.run = (options, batch) => {
      if (!options.mergeUndoGroup) return run(...(batch ? [options, batch] : [options]));
      groupIsOpen = true;
      const marked = (context) => batch(Object.assign(context, { _customData: `undo ${++groups}` }));
      return run(options, marked).finally(() => (groupIsOpen = false));
    };
  }

  function execute(id, [customData, , , , request, , flags]) {
    if (id !== RICH_API) throw new Error(`The simulated host does not know the method ${id}.`);
    page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    return page.askExcel(request, flags, {
      open: groupIsOpen,
      id: customData?.startsWith("undo") && customData,
    });
  }

  function listen(id, deliver) {
    if (id === COMMAND_EVENT) return;
    if (id !== MESSAGE_EVENT) throw new Error(`The simulated host does not know the event ${id}.`);
    page.fromExcel = deliver;
    markUndoGroups();
    page.onExcelListening();
  }

  function windows() {
    const hostArray = (value) =>
      Array.isArray(value) ? { toArray: () => value.map(hostArray), dimensions: () => 1 } : value;
    const facts = {
      GetAppType: 1,
      GetSolutionRef: "lotwise",
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetHostFullVersion: FULL_VERSION,
      GetAppUILocale: "en-US",
      GetAppDataLocale: locale,
      GetDocUrl: "Book1.xlsx",
      GetAppCapabilities: 0,
      GetActivationMode: 1,
      GetControlIntegrationLevel: 0,
      GetSolutionToken: "",
      GetSupportedMatrix: sets,
      ...(background && { GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }) }),
      GetSettings: { Read() {} },
    };
    const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value]));
    define("external", {
      GetHostInfo: hostInfo("Win32$16.01"),
      GetContext: () => context,
      Execute: (id, [message], done) => void execute(id, message).then((reply) => done(hostArray(reply))),
      RegisterEvent(id, _target, handler, done) {
        done(hostArray([0]));
        listen(id, (messages) => handler(id, hostArray(messages)));
      },
    });
  }

  /** WebKit's message handlers. The context is a list in the order of office.js's `AppContextProperties`. */
  function mac() {
    const [EXECUTE, REGISTER_EVENT, GET_CONTEXT] = [1, 2, 5];
    const context = [[[], []], "lotwise", 1, 16, 0, 0, 0, 0, "en-US", locale, 0, "Book1.xlsx", 1, 0, ""];
    Object.assign(context, { 20: sets, 22: FULL_VERSION });
    async function postMessage(text) {
      const { methodId, params, callbackId } = JSON.parse(await text);
      const { agaveHostCallback, agaveHostEventCallback } = page.OSF.ScriptMessaging;
      if (methodId === GET_CONTEXT) return agaveHostCallback(callbackId, context);
      if (methodId === EXECUTE)
        return agaveHostCallback(callbackId, [await execute(params.id, params.apiArgs[0])]);
      if (methodId !== REGISTER_EVENT)
        throw new Error(`The simulated host does not know the call ${methodId}.`);
      agaveHostCallback(callbackId, [0]);
      return listen(params.id, (messages) => agaveHostEventCallback(callbackId, [messages, params.id]));
    }
    define("external", { GetHostInfo: hostInfo("Mac$16.00") });
    define("webkit", { messageHandlers: { Agave: { postMessage } } });
  }

  /** Messages to and from a parent frame, which is an object here. office.js talks only to Excel's own origins. */
  function web() {
    const origin = "https://excel.officeapps.live.com";
    const [RESPONSE, FOR_CALL, FOR_EVENT] = [1, 0, 1];
    const context = {
      _id: "lotwise",
      _appName: 16,
      _appVersion: 16,
      _appUILocale: "en-US",
      _dataLocale: locale,
      _docUrl: "Book1.xlsx",
      _clientMode: 0,
      _settings: [],
      _reason: "inserted",
      _requirementMatrix: sets,
      _hostFullVersion: FULL_VERSION,
    };
    async function postMessage(text) {
      const request = JSON.parse(await text);
      const answer = (_data, _responseType = FOR_CALL) => {
        const data = JSON.stringify({
          ...request,
          _messageType: RESPONSE,
          _errorCode: 0,
          _responseType,
          _data,
        });
        page.dispatchEvent(new page.MessageEvent("message", { data, origin }));
      };
      const { DdaMethod, ArrayData, eventDispId } = request._data;
      if (request._actionName === "ContextActivationManager_getAppContextAsync") return answer(context);
      if (DdaMethod) {
        const [status, Data] = await execute(DdaMethod.DispatchId, ArrayData);
        return answer({ Version: 1, Error: status, Data });
      }
      answer({});
      return eventDispId && listen(eventDispId, (messages) => answer({ ArrayData: messages }, FOR_EVENT));
    }
    define("external", { GetHostInfo: hostInfo("Web$16.00") });
    define("parent", { postMessage });
    page.name = JSON.stringify({ xdmInfo: `conversation|lotwise|${origin}`, serializerVersion: 1 });
  }

  ({ windows, mac, web })[platform]();
}

/**
 * Defines the private hooks through which office.js finds desktop Excel. It is also sent to Chromium as text, so it
 * refers to nothing outside itself. `window.askExcel(request, flags)` answers requests, and `window.fromExcel`
 * takes messages once `window.onExcelListening()` has been called.
 */
export function installBridge({ background, locale = "en-US" }, page = globalThis) {
  const hostArray = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(hostArray), dimensions: () => 1 } : value;
  const sets = {
    excelapi: "1.13",
    customfunctions: "1.9",
    customfunctionsruntime: "1.3",
    sharedruntime: "1.1",
    delayforcelledit: "1.1",
  };
  const facts = {
    GetAppType: 1,
    GetSolutionRef: "lotwise",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: "16.0.14332.20000",
    GetAppUILocale: "en-US",
    GetAppDataLocale: locale,
    GetDocUrl: "Book1.xlsx",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetSupportedMatrix: JSON.stringify(sets),
    ...(background && { GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }) }),
    GetSettings: { Read() {} },
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value]));
  const [RICH_API, MESSAGE_EVENT] = [93, 33];
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    Execute(id, parameters, done) {
      if (id !== RICH_API) throw new Error(`The simulated host does not know the method ${id}.`);
      page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      void page.askExcel(parameters[0][4], parameters[0][6]).then((reply) => done(hostArray(reply)));
    },
    RegisterEvent(id, _target, handler, done) {
      if (id !== MESSAGE_EVENT) throw new Error(`The simulated host does not know the event ${id}.`);
      page.fromExcel = (messages) => handler(id, hostArray(messages));
      done(hostArray([0]));
      page.onExcelListening();
    },
  };
  Object.defineProperty(page, "external", { value: external, configurable: true, writable: true });
}

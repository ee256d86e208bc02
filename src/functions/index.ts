export { forecast } from "./forecast";
export { plan } from "./plan";
export { withScenario } from "./with-scenario";

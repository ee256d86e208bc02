export { plan } from "./plan";
export { withScenario } from "./with-scenario";

import { Refusal } from "../tables/message";
import { sameName, suggestion } from "../tables/names";
import { depot } from "./depot";
import { echelon } from "./echelon";
import { latex } from "./latex";
import { mix, network } from "./network";
import type { Model } from "./model";
import { purchase } from "./purchase";
import { rotation } from "./rotation";

/** The one list of models. Scripts get results in this order, so a new one goes at the end. */
export const MODELS: readonly Model[] = [latex, echelon, depot, mix, network, rotation, purchase];

/** As a planner is offered them: buying first. */
export const OFFERED_MODELS: readonly Model[] = [...new Set([purchase, ...MODELS])];

export function findModel(name: string): Model {
  const model = MODELS.find((candidate) => sameName(candidate.name, name));
  if (model) return model;
  const names = MODELS.map((candidate) => candidate.name);
  throw new Refusal(`There is no model "${name}". ${suggestion(name, names)}`);
}

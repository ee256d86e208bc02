import { Refusal } from "../tables/message";
import { sameName, suggestion } from "../tables/names";
import { depot } from "./depot";
import { echelon } from "./echelon";
import { latex } from "./latex";
import { mix, network } from "./network";
import type { Model } from "./model";
import { purchase } from "./purchase";
import { rotation } from "./rotation";

/** The one list of models. */
export const MODELS: readonly Model[] = [purchase, latex, echelon, depot, mix, network, rotation];

export function findModel(name: string): Model {
  const model = MODELS.find((candidate) => sameName(candidate.name, name));
  if (model) return model;
  const names = MODELS.map((candidate) => candidate.name);
  throw new Refusal(`There is no model "${name}". ${suggestion(name, names)}`);
}

import { Refusal } from "../tables/message";
import { sameName, suggestion } from "../tables/names";
import type { Model } from "./model";

/** The one list of models. */
export const MODELS: readonly Model[] = [];

export function findModel(name: string): Model {
  const model = MODELS.find((candidate) => sameName(candidate.name, name));
  if (model) return model;
  const names = MODELS.map((candidate) => candidate.name);
  throw new Refusal(`There is no model "${name}". ${suggestion(name, names)}`);
}

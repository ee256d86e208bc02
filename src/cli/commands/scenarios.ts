import { presetsOf, type Model } from "../../models/model";
import type { Shown, View } from "../../models/presentation";
import { hasErrors } from "../../tables/message";
import { formatWhere } from "../../tables/scenarios/scenarios";
import type { WorkbookService } from "../../workbook/service-types";
import { chosenModels, namedModel, openBook } from "../books";
import type { Outcome } from "../outcome";
import { reportMessages, viewsOf } from "../report";
import { heading, messagesText, paragraphs } from "../text";
import { viewText } from "../table-text";

function listing(name: string, title: string, headers: readonly string[], rows: readonly Shown[][]): View {
  return { name, title, columns: headers.map((header) => ({ header, format: "text" })), rows };
}

async function listModel(service: WorkbookService, model: Model) {
  const { scenarios, messages } = await service.scenarios(model);
  const rules = scenarios.flatMap(({ name, changes }) =>
    changes.map(({ table, field, where, operation, value }) => [
      name,
      table,
      field,
      formatWhere(where),
      operation,
      value,
    ]),
  );
  const saved = (await service.savedInputs(model)).map(({ name, savedAt }) => [name, savedAt]);
  const presets = presetsOf(model).map(({ name, axes }) => [name, axes.map(({ field }) => field).join("; ")]);
  const views = [
    listing("scenarios", "Scenarios", ["Scenario", "Table", "Field", "Where", "Operation", "Value"], rules),
    listing("saved inputs", "Saved inputs", ["Name", "Saved at"], saved),
    listing("presets", "Sweep presets", ["Preset", "Varies"], presets),
  ];
  return { model, views, messages };
}

export async function scenariosCommand(path: string, flags: { readonly model?: string }): Promise<Outcome> {
  const named = namedModel(flags.model);
  const { service } = await openBook(path);
  const lists = await Promise.all(
    (await chosenModels(service, named)).map((model) => listModel(service, model)),
  );
  return {
    succeeded: !lists.some(({ messages }) => hasErrors(messages)),
    json: () =>
      lists.map(({ model, views, messages }) => ({
        model: model.name,
        views: viewsOf(views),
        messages: reportMessages(messages),
      })),
    text: () =>
      paragraphs(
        lists.flatMap(({ model, views, messages }) => [
          heading(`${model.name}: ${model.title}`),
          ...views.map(viewText),
          messagesText(messages),
        ]),
      ),
  };
}

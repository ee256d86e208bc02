import { resolveForecastView } from "../../planning/forecast";
import { hasErrors } from "../../tables/message";
import { openBook, variantOf } from "../books";
import type { Outcome } from "../outcome";
import { forecastReport } from "../report";
import { viewText } from "../table-text";
import { harmless, heading, messagesText, paragraphs } from "../text";
import { asUsage } from "../usage";

export interface ForecastFlags {
  readonly view?: readonly string[];
  readonly scenario?: string;
  readonly saved?: string;
  readonly out?: string;
}

export async function forecastCommand(path: string, flags: ForecastFlags): Promise<Outcome> {
  const wanted = flags.view?.map((typed) => asUsage(() => resolveForecastView(typed)));
  const variant = variantOf(flags);
  const { service, writeCopy } = await openBook(path, flags.out);
  const started = performance.now();
  const study = await service.forecast(variant);
  const seconds = (performance.now() - started) / 1000;
  const isMade = !hasErrors(study.messages);
  const writing = await writeCopy([() => service.writeStudy(study, { show: true })]);
  const named = (names: readonly string[]) =>
    names.flatMap((name) => study.views.filter((view) => view.name === name));
  return {
    succeeded: isMade && !hasErrors(writing),
    json: () => [
      forecastReport(
        { ...study, views: wanted ? named(wanted) : study.views, messages: [...study.messages, ...writing] },
        seconds,
      ),
    ],
    text: () =>
      paragraphs([
        heading(study.title),
        ...(isMade ? [harmless(study.headline), ...named(wanted ?? ["forecast"]).map(viewText)] : []),
        messagesText(study.messages),
      ]),
    written: { path: flags.out, messages: writing },
  };
}

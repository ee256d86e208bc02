import { Checkbox, Field, Input, makeStyles, mergeClasses, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import type { Model } from "../../models/model";
import { capitalised } from "../../workbook/sheets/section";
import { writeTemplate } from "../../workbook/template";
import {
  DEFAULT_PERIODS,
  hasPeriods,
  namedSets,
  PERIOD_LENGTHS,
  type PeriodLength,
} from "../../workbook/template/members";
import { templateRules, templateTables } from "../../workbook/template/rules";
import { Quiet, Screen, Section, useLayout } from "../parts/layout";
import { namedOptions, Pick } from "../parts/pick";
import { TextField } from "../parts/text-field";
import { useServices } from "../state/services";
import { Footer } from "./footer";

const useStyles = makeStyles({
  about: { marginTop: "-6px", paddingLeft: "36px" },
  date: { minWidth: 0, "& > input": { width: "100%" } },
});

interface TemplateProps {
  model: Model;
  onClose: () => void;
  onWritten: (sheets: readonly string[]) => void;
}

/** Asks for names, periods and rules, and adds empty tables with just those columns. */
export function TemplateScreen({ model, onClose, onWritten }: TemplateProps) {
  const [styles, layout] = [useStyles(), useLayout()];
  const { service, numbers, jobsOf } = useServices();
  const offered = templateRules(model);
  const [rules, setRules] = useState(offered.filter(({ usual }) => usual).map(({ name }) => name));
  const [names, setNames] = useState<Readonly<Record<string, string>>>({});
  const [texts, setTexts] = useState({
    first: "",
    count: String(DEFAULT_PERIODS.count),
    unit: "",
    currency: "",
  });
  const [length, setLength] = useState<PeriodLength>(DEFAULT_PERIODS.length);
  const tables = templateTables(model, rules);
  const sets = namedSets(tables);
  const type = (key: keyof typeof texts) => (text: string) => setTexts({ ...texts, [key]: text });

  async function write() {
    const request = {
      rules,
      names: Object.fromEntries(sets.map(({ domain }) => [domain, names[domain]])),
      periods: {
        first: texts.first || DEFAULT_PERIODS.first,
        length,
        count: numbers.parse(texts.count) ?? 0,
      },
      unit: texts.unit,
      currency: texts.currency,
    };
    const sheets = await service.edit((workbook) => writeTemplate(workbook, model, request));
    // A plan on show is the example's.
    jobsOf(model).stopAll();
    onWritten(sheets);
  }

  return (
    <Screen title="Start from a template" back={{ label: `Back to ${model.title}`, go: onClose }}>
      <div className={layout.page}>
        <Section title="What you plan" about="Type or paste the names, one to a line, or just how many.">
          <div className={layout.fields}>
            {sets.map(({ domain, usual }) => (
              <Field key={domain} label={`${capitalised(domain)}s`}>
                <Textarea
                  resize="vertical"
                  placeholder={String(usual)}
                  value={names[domain] ?? ""}
                  onChange={(_, { value }) => setNames({ ...names, [domain]: value })}
                />
              </Field>
            ))}
          </div>
          <div className={mergeClasses(layout.fields, layout.pairedFields)}>
            <TextField label="Unit" hint="Such as kg or cases" text={texts.unit} onType={type("unit")} />
            <TextField
              label="Currency"
              hint="Such as £ or CHF"
              text={texts.currency}
              onType={type("currency")}
            />
          </div>
        </Section>
        {hasPeriods(tables) && (
          <Section title="Periods">
            <Field label="First period" hint="Without a date, the periods are numbered from 1.">
              <Input
                type="date"
                className={styles.date}
                value={texts.first}
                onChange={(_, { value }) => type("first")(value)}
              />
            </Field>
            <div className={mergeClasses(layout.fields, layout.pairedFields)}>
              <Pick
                label="Each is a"
                options={namedOptions(PERIOD_LENGTHS)}
                value={length}
                onPick={setLength}
              />
              <TextField label="How many" text={texts.count} onType={type("count")} />
            </div>
          </Section>
        )}
        {offered.length > 0 && (
          <Section title="What applies to you">
            <ul className={layout.list}>
              {offered.map(({ name, about }) => (
                <li key={name}>
                  <Checkbox
                    label={name}
                    checked={rules.includes(name)}
                    onChange={(_, { checked }) =>
                      setRules(checked ? [...rules, name] : rules.filter((rule) => rule !== name))
                    }
                  />
                  <div className={styles.about}>
                    <Quiet>{about}</Quiet>
                  </div>
                </li>
              ))}
            </ul>
          </Section>
        )}
      </div>
      <Footer label="Add the tables" confirm={write} onCancel={onClose} />
    </Screen>
  );
}

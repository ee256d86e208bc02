import { Button, mergeClasses } from "@fluentui/react-components";
import { type FormEvent, useState } from "react";
import type { Model } from "../../models/model";
import type { Change, Scenario } from "../../tables/change";
import type { TableDescription } from "../../tables/declaration";
import { AddRegular, DismissRegular } from "../icons";
import type { Numbers } from "../numbers";
import { Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { namedOptions, Pick } from "../parts/pick";
import { askForNumber, TextField } from "../parts/text-field";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";
import { OPERATION_OPTIONS, retarget, type Rule, ruleFrom, valueOf } from "./rule";
import { firstTarget, inputOf, unitHint } from "./target";
import { TargetFields } from "./target-fields";

const PAGE_RULES = 10;

function factorInWords(factor: Change["value"] | undefined, numbers: Numbers): string {
  if (typeof factor !== "number") return `${numbers.editable(1.1)} is 10% more.`;
  return `That is ${numbers.show(Number(Math.abs(factor - 1).toFixed(12)), "percent")} ${factor < 1 ? "less" : "more"}.`;
}

interface RuleProps {
  model: Model;
  tables: readonly TableDescription[];
  rule: Rule;
  /** The user has tried to save, so a missing value is a fault. */
  tried: boolean;
  onChange: (rule: Rule) => void;
}

function RuleFields({ model, tables, rule, tried, onChange }: RuleProps) {
  const layout = useLayout();
  const { numbers } = useServices();
  const options = inputOf(tables, rule)?.options;
  const value = valueOf(rule, numbers);
  return (
    <>
      <TargetFields
        tables={tables}
        target={rule}
        onChange={(target) => onChange(retarget(rule, target, inputOf(tables, target)))}
      />
      <div className={mergeClasses(layout.fields, layout.pairedFields)}>
        {options ? (
          <Pick
            label="Set to"
            options={namedOptions(options)}
            value={rule.text}
            onPick={(text) => onChange({ ...rule, operation: "set", text, value: text })}
          />
        ) : (
          <>
            <Pick
              label="Operation"
              options={OPERATION_OPTIONS}
              value={rule.operation}
              onPick={(operation) => onChange({ ...rule, operation })}
            />
            <TextField
              label="Value"
              text={rule.text}
              hint={
                rule.operation === "multiply"
                  ? factorInWords(value, numbers)
                  : unitHint(model, rule, inputOf(tables, rule))
              }
              fault={tried && value === undefined ? askForNumber(numbers) : undefined}
              onType={(text) => onChange({ ...rule, text, value: undefined })}
            />
          </>
        )}
      </div>
    </>
  );
}

interface EditorProps {
  model: Model;
  /** At least one, each with an input. */
  tables: readonly TableDescription[];
  /** Absent for a new one. */
  scenario?: Scenario;
  onClose: () => void;
}

export function ScenarioEditor({ model, tables, scenario, onClose }: EditorProps) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const newRule = () => retarget(undefined, firstTarget(tables[0]), tables[0].inputs[0]);
  const [name, setName] = useState(scenario?.name ?? "");
  const [rules, setRules] = useState(
    () => scenario?.changes.map((change) => ruleFrom(change, numbers)) ?? [newRule()],
  );
  const [tried, setTried] = useState(false);
  const saving = useEdit();
  const { start, end, pager, turnTo } = usePage("changes", rules.length, PAGE_RULES);

  function save(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    const changes: Change[] = [];
    for (const [index, rule] of rules.entries()) {
      const { table, field, where, operation } = rule;
      const value = valueOf(rule, numbers);
      if (value === undefined) return turnTo(index);
      changes.push({ table, field, where, operation, value });
    }
    if (!name.trim() || saving.busy) return;
    saving.run(async () => {
      await service.saveScenario({ name: name.trim(), changes }, scenario?.name, model);
      onClose();
    });
  }

  function addRule() {
    setRules([...rules, newRule()]);
    turnTo(rules.length);
  }

  return (
    <Section title={scenario ? "Edit scenario" : "New scenario"}>
      <form className={layout.stack} onSubmit={save}>
        <TextField
          label="Name"
          autoFocus
          text={name}
          fault={tried && !name.trim() ? "Give the scenario a name." : undefined}
          onType={setName}
        />
        {rules.slice(start, end).map((rule, place) => {
          const index = start + place;
          return (
            <div key={index} role="group" aria-label={`Change ${index + 1}`} className={layout.card}>
              <div className={layout.spread}>
                <span className={layout.strong}>Change {index + 1}</span>
                {rules.length > 1 && (
                  <Button
                    size="small"
                    appearance="subtle"
                    icon={<DismissRegular />}
                    aria-label={`Remove change ${index + 1}`}
                    onClick={() => setRules(rules.filter((_, other) => other !== index))}
                  />
                )}
              </div>
              <RuleFields
                model={model}
                tables={tables}
                rule={rule}
                tried={tried}
                onChange={(changed) =>
                  setRules(rules.map((each, other) => (other === index ? changed : each)))
                }
              />
            </div>
          );
        })}
        {pager}
        <Row>
          <Button size="small" icon={<AddRegular />} onClick={addRule}>
            Add a change
          </Button>
        </Row>
        <Messages messages={saving.messages} urgent />
        <Row>
          <Button type="submit" appearance="primary">
            Save scenario
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </Row>
      </form>
    </Section>
  );
}

import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { Model } from "../../models/model";
import { counted } from "../../models/shared/words";
import { money, objectiveTitle } from "../../planning/result";
import type { Change } from "../../tables/change";
import type { Choice } from "../../tables/message";
import { sameName } from "../../tables/names";
import type { Solved } from "../../workbook/service-types";
import { CheckmarkCircleFilled, ErrorCircleFilled, WarningFilled } from "../icons";
import { Disclosure } from "../parts/disclosure";
import { Quiet, Row, Stack, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { OutOfDate } from "../parts/out-of-date";
import { WritingStatus } from "../parts/running";
import { describeVariant } from "../scenarios/describe";
import { type Answer, useEdit } from "../state/requests";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { useAmend } from "../weekly/use-amend";
import { gapInWords, VERDICTS } from "./status";

const useStyles = makeStyles({
  card: { backgroundColor: tokens.colorNeutralBackground2 },
  headline: { margin: 0, fontSize: "15px", lineHeight: "21px", fontWeight: tokens.fontWeightSemibold },
  amount: { fontSize: tokens.fontSizeHero700, lineHeight: "32px", fontWeight: tokens.fontWeightSemibold },
  outOfDate: { color: tokens.colorNeutralForeground3, textDecorationLine: "line-through" },
  verdict: { display: "flex", gap: "6px", "& > svg": { flexShrink: 0, fontSize: "20px" } },
  success: { "& > svg": { color: tokens.colorStatusSuccessForeground1 } },
  warning: { "& > svg": { color: tokens.colorStatusWarningForeground3 } },
  danger: { "& > svg": { color: tokens.colorStatusDangerForeground1 } },
});

/** A total this large is shown without its cents. */
const WHOLE_FROM = 1e6;

const ICONS = {
  success: <CheckmarkCircleFilled />,
  warning: <WarningFilled />,
  danger: <ErrorCircleFilled />,
};

interface OutcomeProps {
  model: Model;
  solved: Solved;
  current: Answer<boolean>;
}

function TrySuggestion({ model, changes }: { model: Model; changes: readonly Change[] }) {
  const { service, jobsOf } = useServices();
  const saving = useEdit();

  async function saveAndSolve() {
    const { scenarios } = await service.scenarios();
    const nameAt = (count: number) => `Suggested change ${count}`;
    let count = 1;
    while (scenarios.some((scenario) => sameName(scenario.name, nameAt(count)))) count++;
    await service.saveScenario({ name: nameAt(count), changes }, undefined, model);
    void jobsOf(model).solve({ variant: { kind: "scenario", name: nameAt(count) } });
  }

  return (
    <Stack>
      <Row>
        <Button disabledFocusable={saving.busy} onClick={() => saving.run(saveAndSolve)}>
          Try the change as a scenario
        </Button>
      </Row>
      <Messages messages={saving.messages} urgent />
    </Stack>
  );
}

function ChooseSetting({ model, choices }: { model: Model; choices: readonly Choice[] }) {
  const { service } = useServices();
  const amending = useAmend(model);
  return (
    <Stack>
      {choices.map((choice, index) => (
        <Button
          key={choice.label}
          appearance={index === 0 ? "primary" : "secondary"}
          disabledFocusable={amending.busy}
          onClick={() =>
            amending.run(() => service.choose(model, choice), {
              said: `${choice.setting} is now set to ${choice.value}.`,
            })
          }
        >
          {choice.label}
        </Button>
      ))}
      <Quiet>This writes {choices[0].setting} to your settings, and solves again.</Quiet>
      <Messages messages={amending.faults} urgent />
    </Stack>
  );
}

/** The decision and its cost, or why there is none, with all that bears on trusting it. */
export function Outcome({ model, solved, current }: OutcomeProps) {
  const styles = useStyles();
  const layout = useLayout();
  const say = useSentence();
  const { numbers, jobsOf } = useServices();
  const jobs = jobsOf(model);
  const { writing } = useStore(jobs.plan);
  const { result, variant } = solved;
  const verdict = VERDICTS[result.status];
  const outOfDate = current.value === false;
  // What is said of the user's own plan and decisions has sections of its own.
  const elsewhere = variant
    ? []
    : [
        result.fixed?.headline,
        result.proposal?.headline,
        ...(result.proposal?.broken ?? []).map(({ text }) => text),
      ];
  const messages = result.messages.filter(({ text }) => !elsewhere.includes(text));
  const notes = messages.filter(({ severity }) => severity === "note");
  const suggested = result.messages.flatMap((message) => message.changes ?? []);
  const choices = result.messages.flatMap((message) => message.choices ?? []);

  return (
    <section aria-label="Result" data-status={result.status} className={layout.stack}>
      <OutOfDate current={current}>
        <Button size="small" onClick={() => void jobs.solve({ variant })}>
          Solve again
        </Button>
      </OutOfDate>
      <div className={mergeClasses(layout.card, styles.card)}>
        {variant && <Quiet>{describeVariant(variant)}</Quiet>}
        {result.objective !== null && (
          <>
            <p className={styles.headline}>{say(result.headline)}</p>
            <div className={layout.tight}>
              <span className={layout.quiet}>{objectiveTitle(result.goal)}</span>
              <data
                value={result.objective}
                className={mergeClasses(styles.amount, outOfDate && styles.outOfDate)}
              >
                {say(
                  money(
                    Math.abs(result.objective) < WHOLE_FROM ? result.objective : Math.round(result.objective),
                    result,
                  ),
                )}
              </data>
            </div>
            {result.fixed && !variant && <Quiet>{say(result.fixed.headline)}</Quiet>}
          </>
        )}
        {!(outOfDate && result.objective !== null) && (
          <div className={mergeClasses(styles.verdict, styles[verdict.tone])}>
            {ICONS[verdict.tone]}
            <div className={layout.tight}>
              <span className={layout.strong}>
                {verdict.title}
                {result.outlook && verdict.tone === "success" && " for this forecast"}
              </span>
              {result.objective !== null && <Quiet>{gapInWords(result, numbers)}</Quiet>}
            </div>
          </div>
        )}
      </div>
      {choices.length > 0 && !variant && !outOfDate && <ChooseSetting model={model} choices={choices} />}
      <Messages messages={messages.filter((message) => !notes.includes(message))} />
      {notes.length > 0 && (
        <Disclosure title={`${counted(notes.length, "note")} on the inputs and the result`}>
          <Messages messages={notes} />
        </Disclosure>
      )}
      {result.status === "infeasible" && suggested.length > 0 && !variant && !outOfDate && (
        <TrySuggestion model={model} changes={suggested} />
      )}
      <WritingStatus writing={writing} onRetry={() => void jobs.plan.write()} />
    </section>
  );
}

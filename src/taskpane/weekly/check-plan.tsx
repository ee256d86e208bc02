import { Button } from "@fluentui/react-components";
import { useCallback } from "react";
import type { Model } from "../../models/model";
import type { View } from "../../models/presentation";
import type { Result } from "../../planning/types";
import type { Solved } from "../../workbook/service-types";
import { Quiet, Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit, useQuery } from "../state/requests";
import { useSentence, useServices } from "../state/services";
import { ViewTable } from "../table/view-table";

/** The view without its last column, whose sentences are shown as such. */
function figuresOf({ views }: Result): View | undefined {
  const view = views.find(({ name }) => name === "proposal");
  const hasFigures = (_: unknown, row: number) => view?.rowFormats?.[row] !== "text";
  return (
    view && {
      ...view,
      columns: view.columns.slice(0, -1),
      rows: view.rows.filter(hasFigures).map((row) => row.slice(0, -1)),
      rowFormats: view.rowFormats?.filter(hasFigures),
    }
  );
}

/** The user's own plan beside the best one, priced again whenever it is edited. */
export function CheckPlan({ model, solved }: { model: Model; solved: Solved }) {
  const layout = useLayout();
  const say = useSentence();
  const { service, host } = useServices();
  const editing = useEdit();
  const priced = useQuery(useCallback(() => service.priceProposal(solved), [service, solved]));
  const result = priced.value ?? solved.result;
  const { proposal } = result;
  const { decisionTable } = solved.result;
  const figures = figuresOf(result);
  if (!decisionTable && !proposal) return null;

  const starter = (label: string, rows: (all: View["rows"]) => View["rows"]) =>
    decisionTable && (
      <Button
        disabledFocusable={editing.busy}
        onClick={() =>
          editing.run(() =>
            service.startProposal(
              model,
              { columns: decisionTable.columns, rows: rows(decisionTable.rows) },
              { formula: host === "excel" },
            ),
          )
        }
      >
        {label}
      </Button>
    );

  return (
    <Section
      title="Check my plan"
      about={proposal ? undefined : "Enter a plan of your own, and see what it costs beside this one."}
    >
      {proposal && (
        <>
          <p role="status" className={layout.text} data-feasible={proposal.feasible}>
            <span className={layout.strong}>
              {say(proposal.broken.length > 0 ? proposal.headline.replace(/\. .*/s, ".") : proposal.headline)}
            </span>
          </p>
          <Messages messages={proposal.broken} />
          {proposal.feasible && figures && <ViewTable view={figures} />}
          <Quiet>It is priced again as you edit it. A row that you leave out counts as 0.</Quiet>
        </>
      )}
      <Row>
        {starter(proposal ? "Start again from this plan" : "Start from this plan", (all) => all)}
        {!proposal && starter("Start from a blank table", () => [])}
        {proposal && host === "excel" && (
          <Button
            disabledFocusable={editing.busy}
            onClick={() => editing.run(() => service.insertLiveFormula(model))}
          >
            Insert live formula
          </Button>
        )}
        {proposal && (
          <Button
            disabledFocusable={editing.busy}
            onClick={() => editing.run(() => service.clearProposal(model))}
          >
            Clear my plan
          </Button>
        )}
      </Row>
      <Messages messages={[...editing.messages, ...priced.faults]} urgent />
    </Section>
  );
}

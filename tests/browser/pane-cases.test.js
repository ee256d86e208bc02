import { MODELS } from "../../src/models";
import { expectAnswer, loadCases } from "../support/solve";
import { webPages } from "./support/page";

const openPage = webPages();

test.each(MODELS.map(({ name }) => name))(
  "each %s case gives its answer from a dropped workbook",
  async (model) => {
    const web = await openPage();
    // Each workbook is left with its result unsaved, which the page asks about.
    web.page.removeAllListeners("dialog").on("dialog", (dialog) => dialog.accept());
    expect(loadCases(model).length).toBeGreaterThan(0);
    for (const { name, tables, expect: wanted } of loadCases(model)) {
      await web.openTables(model, tables, `${name}.xlsx`);
      expectAnswer(await web.solve(), { ...wanted, proposal: undefined });
      if (wanted.proposal)
        await web.page
          .getByText(wanted.proposal.feasible ? /Your plan costs/ : /Your plan breaks/)
          .first()
          .waitFor();
    }
  },
  10 * 60_000,
);

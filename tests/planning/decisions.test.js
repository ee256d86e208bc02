import { findModel } from "../../src/models";
import { createPlanner } from "../../src/planning/workers/planner";
import { createService } from "../../src/planning/workers/service";
import { spill } from "../../src/planning/spill";
import { loadEngine } from "../../src/solver/load";
import { inputsOf, loadCases, solveTables, viewOf } from "../support/solve";

const purchase = findModel("purchase");
/** Demand is 90, 120, 80 and 70. An order costs 500, and the best plan, at 1,740, orders 210 and then 150. */
const { Purchase_Proposal: everyPeriod, ...base } = loadCases("purchase").find(
  ({ name }) => name === "proposal-purchase",
).tables;
const orders = (...rows) => [["Supplier", "Period", "Quantity"], ...rows.map((row) => ["S1", ...row])];
const solve = (tables) => solveTables(purchase, { ...base, ...tables });

describe("a proposal", () => {
  test("is set beside the optimum, with the parts and the decisions that differ", async () => {
    const result = await solve({ Purchase_Proposal: everyPeriod });
    expect(result.proposal.headline).toBe(
      "Your plan costs 2,360. This one saves 620, mostly in order costs.",
    );
    expect(
      spill(purchase, result, "proposal")
        .slice(1)
        .map((row) => row.slice(0, 4)),
    ).toEqual([
      ["Total cost", 2360, 1740, 620],
      ["Purchase cost", 360, 360, 0],
      ["Order cost", 2000, 1000, 1000],
      ["Holding cost", 0, 380, -380],
      ["Supplier S1, Period 1", 90, 210, -120],
      ["Supplier S1, Period 2", 120, 0, 120],
      ["Supplier S1, Period 3", 80, 150, -70],
      ["Supplier S1, Period 4", 70, 0, 70],
    ]);
    expect(viewOf(result, "summary").at(-1)).toEqual({ Item: "Your plan", Value: 2360 });
  });

  test("of one row without headers is queried, and headers alone are no proposal", async () => {
    const { proposal, messages } = await solve({ Purchase_Proposal: [["S1", 1, 360]] });
    expect(proposal.headline).toMatch(/was not priced/);
    expect(messages).toContainEqual(
      expect.objectContaining({ severity: "warning", table: "Purchase_Proposal" }),
    );
    expect((await solve({ Purchase_Proposal: orders() })).proposal).toBeUndefined();
  });

  test("that breaks a rule is told so at its own cell", async () => {
    const result = await solve({ Purchase_Proposal: orders([1, 90], [2, 100], [3, 100], [4, 70]) });
    expect(result).toMatchObject({
      status: "optimal",
      objective: 1740,
      proposal: { feasible: false, objective: null },
    });
    expect(result.proposal.broken).toMatchObject([
      { cell: "Purchase_Proposal!C3", text: expect.stringMatching(/20 short/) },
    ]);
  });

  test("that cannot be read costs the user nothing else", async () => {
    const result = await solve({ Purchase_Proposal: orders([1, "lots"]) });
    expect(result).toMatchObject({
      objective: 1740,
      proposal: { headline: expect.stringMatching(/not priced/) },
    });
    expect(result.proposal.broken).toMatchObject([{ cell: "Purchase_Proposal!C2" }]);
  });

  test("with only headers is absent, and its view says what to do", async () => {
    const result = await solve({ Purchase_Proposal: orders() });
    expect([result.objective, result.proposal]).toEqual([1740, undefined]);
    expect(() => spill(purchase, result, "proposal")).toThrow(/Fill in the Proposal table/);
  });

  test("is priced again without solving the optimum again", async () => {
    const tasks = [];
    const planner = createPlanner(({ onUpdate }) => {
      const service = createService(loadEngine, onUpdate);
      const counted = (request) => (tasks.push(request.task), service.solve(request));
      return { service: { solve: counted }, terminate: () => undefined };
    }, 1);
    for (const proposal of [everyPeriod, orders([1, 360])])
      await planner.solve({ model: "purchase", inputs: inputsOf({ ...base, Purchase_Proposal: proposal }) });
    expect(tasks).toEqual(["proposal", undefined, "proposal"]);
  });
});

describe("fixed decisions", () => {
  test("say what they cost", async () => {
    const result = await solve({ Purchase_Fixed: orders([1, 100], [3, 0]) });
    expect(result).toMatchObject({
      objective: 1820,
      fixed: { cost: 80, headline: expect.stringContaining("would be 1,740") },
    });
  });

  test("do not bind a proposal, which may then be the better plan", async () => {
    const { proposal } = await solve({
      Purchase_Fixed: orders([1, 100], [3, 0]),
      Purchase_Proposal: orders([1, 210], [3, 150]),
    });
    expect(proposal.headline).toMatch(/better by 80 .* keeps your fixed decisions/);
  });

  test("that leave no plan name the rows to release, and releasing those works", async () => {
    const rows = [
      [4, 70],
      [1, 100],
      [2, 0],
      [3, 500],
    ];
    const limited = {
      Purchase_Offers: [
        ["Supplier", "Price", "Capacity"],
        ["S1", 1, 400],
      ],
    };
    const result = await solve({ ...limited, Purchase_Fixed: orders(...rows) });
    expect(result.status).toBe("infeasible");
    expect(result.messages.map(({ cell }) => cell)).toEqual(["Purchase_Fixed!C4", "Purchase_Fixed!C5"]);
    expect((await solve({ ...limited, Purchase_Fixed: orders(...rows.slice(0, 2)) })).status).toBe("optimal");
  });

  test("are not blamed where there would be no plan without them", async () => {
    const Purchase_Offers = [
      ["Supplier", "Price", "Capacity"],
      ["S1", 1, 50],
    ];
    const { status, messages } = await solve({ Purchase_Offers, Purchase_Fixed: orders([1, 0]) });
    expect(status).toBe("infeasible");
    expect(messages.map(({ table }) => table)).not.toContain("Purchase_Fixed");
  });
});

import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { factOf, PAPER, settings, tableOne, textsOf, TRANSPORT } from "./support";

const flows = (...rows) => [["From", "To", "Units"], ...rows];
const priced = async (rows, tables = TRANSPORT) =>
  (await solveTables(network, { ...tables, Network_Proposal: flows(...rows) })).proposal;
const SOUND = [
  ["P1", "R1", 80],
  ["P2", "R2", 70],
  ["P2", "R3", 60],
];

describe("a proposal", () => {
  test("may be a matrix", async () => {
    const Network_Proposal = [
      ["From \\ To", "R1", "R2", "R3"],
      ["P1", 80, null, null],
      ["P2", null, 70, 60],
    ];
    const { proposal } = await solveTables(network, { ...TRANSPORT, Network_Proposal });
    expect(proposal).toMatchObject({ feasible: true, objective: 722 });
  });

  test.each([
    [
      "a plant's capacity",
      [
        ["P2", "R3", 60],
        ["P1", "R1", 80],
        ["P1", "R2", 70],
      ],
      {},
      /P1 handles 150 units of 100/,
      "Network_Proposal!C3",
    ],
    [
      "a demand",
      SOUND.slice(0, 2),
      {},
      /R3 gets 0 units, which is less than its demand of 60/,
      "Network_Retailers!B4",
    ],
    [
      "Most plants",
      SOUND,
      { ...settings(["Most plants", 1]), Network_Plants: [["Plant"], ["P1"], ["P2"]] },
      /uses 2 plants/,
      "Network_Settings!B2",
    ],
    ["the list of lanes", [...SOUND, ["P1", "P2", 5]], {}, /no lane from P1 to P2/, "Network_Proposal!C5"],
  ])("that breaks %s is told where", async (_, rows, tables, text, cell) => {
    const { feasible, broken } = await priced(rows, { ...TRANSPORT, ...tables });
    expect(feasible).toBe(false);
    expect(broken).toMatchObject([{ text: expect.stringMatching(text), cell }]);
  });

  test("that names no material has the best ones chosen", async () => {
    const rows = [
      ["Cairo", "Giza", 519],
      ["Giza", "Suez", 480],
    ];
    expect(await priced(rows, PAPER)).toMatchObject({ feasible: true, objective: 13_420 });
    // The only fault is the user's own, not one of a poor choice of materials.
    const short = {
      ...PAPER,
      Network_Retailers: [
        ["Retailer", "Demand"],
        ["Suez", 470],
      ],
    };
    expect((await priced(rows, short)).broken).toMatchObject([
      { text: expect.stringContaining("more than its demand") },
    ]);
  });

  test("for a mix needs only its materials", async () => {
    const Mix_Proposal = [
      ["Material", "Units"],
      ["a", 480],
    ];
    const { proposal } = await solveTables(mix, { ...tableOne(), Mix_Proposal });
    expect(proposal).toMatchObject({ feasible: true, objective: 12_240 });
  });
});

describe("fixed rows", () => {
  test("keep a material out of a mix", async () => {
    const result = await solveTables(mix, {
      ...tableOne(),
      Mix_Fixed: [
        ["Material", "Units"],
        ["b", 0],
      ],
    });
    expect([result.status, result.objective, factOf(result, "Units of a")]).toEqual(["optimal", 12_240, 480]);
  });

  test("make a plant pay its fixed cost", async () => {
    const Network_Plants = [
      ["Plant", "Fixed cost"],
      ["P1", 500],
      ["P2", 20],
    ];
    const result = await solveTables(network, {
      ...TRANSPORT,
      Network_Plants,
      Network_Fixed: flows(["P1", "R3", 1]),
    });
    expect(result.objective).toBe(500 + 910 - 59 * 5 + 20);
    expect(viewOf(result, "plants")[0].Works).toBe("yes");
  });

  test("from a plant to itself say what it makes, unless a retailer has its name", async () => {
    const Network_Fixed = flows(["P1", "P1", 10]);
    expect((await solveTables(network, { ...TRANSPORT, Network_Fixed })).objective).toBe(1042 - 10 * 4);
    const Network_Retailers = [...TRANSPORT.Network_Retailers, ["P1", 0]];
    const result = await solveTables(network, { ...TRANSPORT, Network_Retailers, Network_Fixed });
    expect(textsOf(result, "warning")).toEqual([expect.stringContaining("no lane from P1 to P1")]);
  });

  test("that leave no plan are named", async () => {
    const result = await solveTables(network, {
      ...TRANSPORT,
      Network_Fixed: flows(["P1", "R1", 80], ["P1", "R2", 70]),
    });
    expect(result.status).toBe("infeasible");
    expect(textsOf(result, "error")).toEqual([
      expect.stringMatching(/Release this one \(From P1, To R2: 70\)/),
    ]);
  });
});

import { cellsOf, read, recordsOf, saying } from "./support";

const depot = () => recordsOf("depot-paper");

describe("a list", () => {
  const network = () => recordsOf("network-small");

  test("passes over repeated headers and footnotes, and keeps a row of zeros", () => {
    const [header, ...rows] = cellsOf("network-small", "Network_Retailers");
    const cells = [header, ...rows.slice(0, 2), header, ...rows.slice(2), ["R6", 0], ["Source: ERP", null]];
    const { retailers } = recordsOf("network-small", { Network_Retailers: cells });
    expect(retailers).toEqual([...network().retailers, { retailer: "R6", demand: 0 }]);
  });

  test("takes its units from a row under the headers", () => {
    const cells = [
      ["Supplier", "Truck", "Trip cost", "Load"],
      [null, null, "baht", "t"],
      [1, "Trailer", 8605, 25],
    ];
    expect(recordsOf("latex-paper", { Latex_Trucks: cells }).trucks).toMatchObject([{ load: 25_000 }]);
  });

  test("on its side takes a blank corner, a Unit column and a title that names a field", () => {
    const cells = cellsOf("rotation-paper", "Rotation_Products").map((line, row) => [
      ...line,
      row ? null : "Unit",
    ]);
    cells[1][cells[1].length - 1] = "units/year";
    const clean = recordsOf("rotation-paper");
    expect(recordsOf("rotation-paper", { Rotation_Products: [["Products"], ...cells] })).toEqual(clean);
    cells[0][0] = null;
    expect(recordsOf("rotation-paper", { Rotation_Products: cells })).toEqual(clean);
  });

  test("leaves out subtotals, but not a supplier called Total Oil", () => {
    const cells = cellsOf("network-small", "Network_Supply");
    cells.splice(4, 0, ["S2 Total", null, 35.43]);
    cells.push(["Total Oil", "M1", 30], ["Total", "M3", 23.22], ["Grand Total", null, 139.95]);
    const { supply } = recordsOf("network-small", { Network_Supply: cells });
    expect(supply).toEqual([...network().supply, { supplier: "Total Oil", material: "M1", price: 30 }]);
  });

  test("keeps a supplier called Total, and says so", () => {
    const cells = [...cellsOf("network-small", "Network_Supply"), ["Total", "M1", 30]];
    const { records, said } = read("network-small", { Network_Supply: cells });
    expect(records.supply.at(-1).supplier).toBe("Total");
    expect(said).toEqual(saying(/^warning A7 "Total" is taken as a name/));
  });

  test("on its side passes over a Notes column of numbers", () => {
    const cells = cellsOf("rotation-paper", "Rotation_Products").map((line, row) => [
      ...line,
      row || "Notes",
    ]);
    expect(recordsOf("rotation-paper", { Rotation_Products: cells })).toEqual(recordsOf("rotation-paper"));
  });

  test("warns of records that were sorted above its headers", () => {
    const [header, first, ...rest] = cellsOf("network-small", "Network_Lanes");
    expect(read("network-small", { Network_Lanes: [first, header, ...rest] }).said).toEqual(
      saying(/^warning A1 This row looks like data/),
    );
  });

  test("refuses a row of values without any label", () => {
    const cells = [...cellsOf("network-small", "Network_Retailers"), [null, 1485]];
    expect(read("network-small", { Network_Retailers: cells }).said).toEqual(
      saying(/^error A7 .*no Retailer/),
    );
  });

  describe("with blanks where a blank means every plant", () => {
    const materials = (...rows) => ({
      Network_Materials: [
        ["Plant", "Material", "Unit time", "Defect rate"],
        ...rows.map((row) => [...row, 1, 0]),
      ],
    });

    test("continues them where the rows would otherwise repeat", () => {
      const merged = materials(["P1", "M1"], [null, "M2"], [null, "M3"], ["P2", "M1"], [null, "M2"]);
      expect(recordsOf("network-small", merged).materials.map(({ plant }) => plant)).toEqual([
        "P1",
        "P1",
        "P1",
        "P2",
        "P2",
      ]);
    });

    test("warns where they only look merged", () => {
      const { records, said } = read("network-small", materials(["P1", "M1"], [null, "M2"], ["P2", "M3"]));
      expect(records.materials.map(({ plant }) => plant)).toEqual(["P1", undefined, "P2"]);
      expect(said).toEqual(saying(/^warning A3 A blank Plant stands for every Plant/));
    });
  });
});

describe("headers", () => {
  const withHeader = (column, text, more) => {
    const cells = cellsOf("depot-paper", "Depot_Items");
    cells[0][column] = text;
    return read("depot-paper", { Depot_Items: { cells, ...more } });
  };

  test.each([
    [4, "Clsoing stock", /^error E1 .*Did you mean "Closing stock"/],
    [4, "Clos. qty", /^warning E1 .*not used.* If they give Closing stock/],
    [4, null, /^warning E1 These values have no header/],
    [4, "Target", /^warning E1 The values under "Target" are not used/],
    [4, "Unit cost ($)", /^error F1 .*both give Unit cost/],
    [5, "Kosten", /^warning F1 The values under "Kosten" are not used/],
    [4, { error: "#NAME?" }, /^error E1 The cell shows the error/],
  ])("never lose column %d unnoticed under %j", (column, text, pattern) => {
    expect(withHeader(column, text).said).toEqual(saying(pattern));
  });

  test("can be assigned by hand, which beats a header of the field's own name", () => {
    expect(withHeader(5, "Kosten", { assigned: [["kosten", "Unit cost"]] }).records).toEqual(depot());
    const { records } = withHeader(4, "Kosten", { assigned: [["Kosten", "Unit cost"]] });
    expect(records.items[0]).toMatchObject({ unitCost: 40, closingStock: undefined });
  });

  test("do not let a synonym stand in for a mistyped name", () => {
    const cells = cellsOf("network-small", "Network_Supply").map((line, row) => [...line, row ? 1 : "Cost"]);
    const both = read("network-small", { Network_Supply: cells });
    expect(both.records.supply[0].price).toBe(32.79);
    expect(both.said).toEqual(saying(/^warning D1 .*"Cost" are not used.*"Price" gives that field/));
    cells[0][2] = "Prcie";
    expect(read("network-small", { Network_Supply: cells }).said).toEqual(
      saying(/^error C1 .*Did you mean "Price"/),
    );
  });
});

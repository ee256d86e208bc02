import { bySupplier, ordersCsv, orderText } from "../../src/planning/orders";

const line = (more) => ({
  supplier: "Mill",
  due: true,
  orderIn: "2027-01-04",
  arrives: "2027-01-11",
  quantity: 1500,
  price: 0.1234,
  ...more,
});

test("a supplier's order has only its own lines, and its total is the sum of what is printed", () => {
  const lines = [
    line({ item: "Flour", unit: "kg" }),
    line({ supplier: "Farm", item: "Eggs" }),
    line({ item: "Bran", quantity: 1, price: 1.005, arrives: "2027-01-04" }),
  ];
  const [mill, farm] = bySupplier({ period: "2027-01-04", currency: "£", lines });
  expect(farm.lines).toHaveLength(1);
  expect(orderText(mill).split("\n")).toEqual([
    "Order to Mill, on 4 Jan 2027",
    "",
    "- 1,500 kg of Flour at £0.1234 = £185.10, for delivery on 11 Jan 2027",
    "- 1 of Bran at £1.005 = £1.01, for delivery on 4 Jan 2027",
    "",
    "Total: £186.11, before any delivery charge or tax.",
  ]);
});

test.each([
  ["=1+1", `"'=1+1"`],
  ["+44 Dairy", `"'+44 Dairy"`],
  [" -A", `"' -A"`],
  ["@SUM(A1)", `"'@SUM(A1)"`],
  ["a;=1+1", `"a;'=1+1"`],
  ['Ann "B", Ltd', `"Ann ""B"", Ltd"`],
  ["Co-op", `"Co-op"`],
  ["001", `"001"`],
])("in CSV the name %s is written %s", (supplier, written) => {
  expect(ordersCsv({ period: 1, lines: [line({ supplier })] }).split("\r\n")).toEqual([
    "Supplier,Item,Order in,Delivery,Quantity,Unit,Price,Value,Currency",
    `${written},,"2027-01-04","2027-01-11",1500,,0.1234,185.1,`,
    "",
  ]);
});

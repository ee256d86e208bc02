import fc from "fast-check";

const between = (min, max) => fc.integer({ min, max });
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
const seldom = (item, otherwise, odds = 3) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary: item });
const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

/** What a network may have, beyond plants, retailers and lanes. */
export const FEATURES = [
  "materials",
  "suppliers",
  "direct lanes",
  "selling prices",
  "fixed costs",
  "most plants",
  "lane minimums",
  "lane capacities",
  "fixed rows",
  "unlimited plants",
];

/** Those of the paper. */
const PAPER = ["materials", "suppliers", "selling prices"];

function networkOf(features, { materials, plants, retailers }, { demand, hours }) {
  const has = (feature) => features.includes(feature);
  const given = (feature, value, otherwise) => (has(feature) ? value : fc.constant(otherwise));
  const plain = !has("materials");
  const count = plain ? 1 : materials;
  const [plantNames, retailerNames] = [names("P", plants), names("R", retailers)];
  // S1 offers the first two materials, so they share its lanes. The last supplier offers the first one again.
  const offered = names("M", count).map((material, index) => ({
    supplier: `S${Math.max(1, index)}`,
    material,
  }));
  const offers = has("suppliers") ? [...offered, { supplier: "S9", material: "M1" }] : [];
  const suppliers = [...new Set(offers.map(({ supplier }) => supplier))];
  const pairs = (starts, ends) => starts.flatMap((from) => ends.map((to) => ({ from, to })));
  const direct = plain && has("direct lanes") ? pairs(suppliers, retailerNames) : [];
  const ends = [...pairs(plantNames, retailerNames), ...pairs(suppliers, plantNames), ...direct];
  const small = between(0, Math.ceil(demand / 2));
  const lane = (end) =>
    fc
      .record({
        exists: seldom(fc.constant(end === ends[0]), true, 5),
        cost: between(0, 12),
        minimum: given("lane minimums", seldom(small, 0, 5), 0),
        room: given("lane capacities", seldom(between(0, demand), Infinity, 2), Infinity),
        fixed: given("fixed rows", seldom(small, undefined, 5), undefined),
        // A fixed row may name one material of its lane.
        named: fc.boolean(),
      })
      .map(({ room, ...drawn }) => ({ ...end, ...drawn, capacity: drawn.minimum + room }));

  const process = fc.record({
    time: between(6, 15),
    defect: fc.constantFrom(0, 0, 5, 10, 20, 25, 37, 50),
    deviation: fc.constantFrom(0, 5, 10, 30, 50),
  });
  const limit = between(0, plain ? 2 * demand : hours);
  const plant = fc.record({
    capacity: given("unlimited plants", seldom(fc.constant(Infinity), 0, 1), 0).chain((open) =>
      open ? fc.constant(open) : limit,
    ),
    hourCost: given("materials", between(0, 30), 0),
    unitCost: seldom(between(1, 5), 0),
    fixedCost: given("fixed costs", between(0, 12 * demand), 0),
    price: between(plain ? 10 : 40, plain ? 60 : 130),
    processes: given("materials", exactly(count, process), [{ time: 10, defect: 0, deviation: 0 }]),
  });
  const offer = (name) =>
    fc
      .record({ price: between(1, 40), capacity: fc.oneof(fc.constant(Infinity), between(1, 2 * demand)) })
      .map((drawn) => ({ ...name, ...drawn }));
  const robust = [{ budget: 0 }, { budget: 0, exact: true }, { budget: 0.5 }, { budget: 1.5 }, { budget: 9 }];

  return fc
    .record({
      plants: exactly(plants, plant),
      offers: fc.tuple(...offers.map(offer)),
      lanes: fc.tuple(...ends.map(lane)),
      demands: exactly(retailers, between(0, demand)),
      shortageCost: fc.oneof(fc.constant(0), between(0, has("selling prices") ? 20 : 90)),
      fill: fc.constantFrom(0, 0, 30, 60, 100),
      mostPlants: given("most plants", between(1, Math.max(1, plants - 1)), Infinity),
      rule: given("materials", fc.constantFrom(...robust), { budget: 0, exact: true }),
    })
    .map((data) => {
      const lanes = data.lanes.filter(({ exists }) => exists);
      const priceOf = (own) =>
        has("selling prices") ? (direct.length > 0 ? data.plants[0] : own).price : undefined;
      return {
        ...data,
        plain,
        plants: data.plants.map((own, index) => ({ ...own, name: plantNames[index], price: priceOf(own) })),
        lanes,
        fixed: lanes.flatMap(({ from, to, fixed: units, named }) => {
          const material = named && !plain && from === "S1" ? "M1" : undefined;
          return units === undefined ? [] : [{ material, from, to, units }];
        }),
      };
    });
}

/** Networks in whole numbers: times in tenths of an hour, and rates in percent. `features` is an arbitrary. */
export function networks({ materials, plants, retailers, ...amounts }, features = fc.constant(PAPER)) {
  const sizes = fc.record({
    materials: between(1, materials),
    plants: between(1, plants),
    retailers: between(1, retailers),
  });
  return fc.tuple(features, sizes).chain(([drawn, size]) => networkOf(drawn, size, amounts));
}

/** These features, and each of the others half of the time. */
export const featuresWith = (always, never = []) =>
  exactly(FEATURES.length, fc.boolean()).map((drawn) =>
    FEATURES.filter(
      (feature, index) => always.includes(feature) || (drawn[index] && !never.includes(feature)),
    ),
  );

/** A table of these columns. One without any value is left out. */
function table(rows, columns) {
  const given = Object.entries(columns).filter(([, valueOf]) =>
    rows.some((row) => valueOf(row) !== undefined),
  );
  const cell = (value) => (value === Infinity ? "unlimited" : (value ?? null));
  return [
    given.map(([header]) => header),
    ...rows.map((row) => given.map(([, valueOf]) => cell(valueOf(row)))),
  ];
}

/** `money` multiplies every amount of money. */
export function tablesOf(
  { plain, plants, offers, lanes, fixed, demands, shortageCost, fill, mostPlants, rule },
  money = 1,
) {
  const processes = plants.flatMap(({ name, processes: own }) =>
    own.map((process, index) => ({ ...process, material: `M${index + 1}`, plant: name })),
  );
  const ends = { From: (row) => row.from, To: (row) => row.to };
  const tables = {
    Network_Materials: table(plain ? [] : processes, {
      Material: (row) => row.material,
      Plant: (row) => row.plant,
      "Unit time": (row) => row.time / 10,
      "Defect rate": (row) => row.defect / 100,
      "Defect deviation": (row) => row.deviation / 100,
    }),
    Network_Supply: table(offers, {
      Supplier: (row) => row.supplier,
      Material: (row) => (plain ? undefined : row.material),
      Price: (row) => row.price * money,
      Capacity: (row) => row.capacity,
    }),
    Network_Plants: table(plants, {
      Plant: (row) => row.name,
      Capacity: (row) => row.capacity,
      "Hour cost": (row) => (plain ? undefined : row.hourCost * money),
      "Unit cost": (row) => row.unitCost * money,
      "Fixed cost": (row) => row.fixedCost * money,
      "Selling price": (row) => row.price && row.price * money,
    }),
    Network_Retailers: [["Retailer", "Demand"], ...demands.map((demand, index) => [`R${index + 1}`, demand])],
    Network_Lanes: table(lanes, {
      ...ends,
      Cost: (row) => row.cost * money,
      Minimum: (row) => row.minimum,
      Capacity: (row) => row.capacity,
    }),
    Network_Fixed: table(fixed, { Material: (row) => row.material, ...ends, Units: (row) => row.units }),
    Network_Settings: [
      ["Setting", "Value"],
      ["Shortage cost", shortageCost * money],
      ["Fill rate", fill / 100],
      ["Most plants", mostPlants < Infinity ? mostPlants : 0],
      ["Robust budget", rule.budget],
      ["Balance", rule.exact ? "exact" : "at most"],
      ["Gap", 0],
    ],
  };
  return Object.fromEntries(Object.entries(tables).filter(([, rows]) => rows.length > 1));
}

/** The same tables with every quantity, hour and fixed cost times `size`, and so the objective too. */
export function resized(tables, size, unit = "") {
  const sized = ["Demand", "Capacity", "Minimum", "Units", "Fixed cost"];
  const resize = ([headers, ...rows]) => [
    headers.map((header) => (header === "Demand" ? header + unit : header)),
    ...rows.map((row) =>
      row.map((cell, at) => (typeof cell === "number" && sized.includes(headers[at]) ? cell * size : cell)),
    ),
  ];
  return Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, resize(rows)]));
}

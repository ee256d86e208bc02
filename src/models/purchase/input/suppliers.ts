import type { Label, Span } from "../../../tables/declaration";
import { error, figure, warning, type Message, type Place } from "../../../tables/message";
import { groupBy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Delivery, Truck } from "../problem";
import { supplierFields } from "./fields";
import type { Data } from "./tables";

type Key = keyof typeof supplierFields;
type OfferRow = Data["offers"][number];

/** A row of any of the three tables that can give a supplier's fields. */
type Source = Readonly<Record<Key, number | undefined>> & {
  readonly truck?: Label;
  at(field: Key): Place;
  span(field: Key): Span | undefined;
};

/** Reads what a supplier asks, from the offers if they say, else from its own rows, else from the settings. */
export class SupplierTerms {
  /** By cell, since a standing offer would repeat its fault in every period. */
  private readonly said = new Map<string, Message>();
  private readonly rows: ReadonlyMap<Label, readonly Source[]>;
  private readonly fleets = new Map<Source, readonly Truck[]>();
  private readonly usedSettings = new Set<Key>();

  constructor(private readonly data: Data) {
    this.rows = groupBy(data.suppliers, ({ supplier }) => supplier);
  }

  get messages(): Message[] {
    const { settings } = this.data;
    const overruled = (Object.keys(supplierFields) as Key[])
      .filter((key) => settings[key] && !this.usedSettings.has(key))
      .map((key) =>
        warning(
          `Every supplier has its own ${supplierFields[key].name}, which applies instead. Remove one of the two.`,
          settings.at(key),
        ),
      );
    return [...this.said.values(), ...overruled];
  }

  /** The row that gives a field for some offers of one delivery. A blank among the offers leaves it to the others. */
  sourceOf(supplier: Label, offers: readonly OfferRow[], key: Key): Source {
    const [first, ...others] = offers.filter((row) => row[key]);
    const other = others.find((row) => row[key] !== first[key]);
    if (other) {
      const text =
        `A delivery from ${named("supplier", supplier)} has one ${supplierFields[key].name}, but it is ` +
        `${figure(other[key] ?? 0)} here and ${figure(first[key] ?? 0)} at ${first.at(key).cell}. ` +
        "Make them agree, or give it once in Purchase_Suppliers.";
      this.say(error(text, other.at(key)));
    }
    const own = this.rows.get(supplier)?.[0];
    const isStanding = offers.some((row) => row === first && row.period === undefined);
    if (isStanding && own?.[key] && own[key] !== first[key] && this.rows.get(supplier)?.length === 1) {
      const text = `This ${supplierFields[key].name} is not used where the offers give their own, as ${first.at(key).cell} does with ${figure(first[key] ?? 0)}. Remove one of the two, unless that is meant.`;
      this.say(warning(text, own.at(key)));
    }
    if (first) return first;
    if (own?.[key] !== undefined) return own;
    const zero = offers.find((row) => row[key] === 0);
    if (zero) return zero;
    this.usedSettings.add(key);
    return this.data.settings;
  }

  /** `offers` are the rows that hold in the delivery's period. */
  delivery(supplier: Label, offers: readonly OfferRow[]): Omit<Delivery, "supplier" | "period"> {
    const sources = {
      orderCost: this.sourceOf(supplier, offers, "orderCost"),
      freeFrom: this.sourceOf(supplier, offers, "freeFrom"),
      minimumValue: this.sourceOf(supplier, offers, "minimumValue"),
      supplierCapacity: this.sourceOf(supplier, offers, "supplierCapacity"),
    };
    return {
      orderCost: sources.orderCost.orderCost ?? 0,
      freeFrom: sources.freeFrom.freeFrom || Infinity,
      minimumValue: sources.minimumValue.minimumValue ?? 0,
      supplierCapacity: sources.supplierCapacity.supplierCapacity || Infinity,
      trucks: this.trucks(supplier, offers),
      at: (field) => sources[field].at(field),
    };
  }

  /** Whether the breaks of one line are incremental. One of its rows may say so for all. */
  isIncremental(breaks: readonly OfferRow[]): boolean {
    const { suppliers, settings } = this.data;
    const own = breaks.filter(({ discountType }) => discountType);
    const given =
      own.length > 0
        ? own
        : suppliers.filter((row) => row.supplier === breaks[0].supplier && row.discountType);
    const [first = settings, ...others] = given;
    const other = others.find(({ discountType }) => discountType !== first.discountType);
    if (other) {
      const text = `The Discount type is ${other.discountType} here and ${first.discountType} at ${first.at("discountType").cell}. Make them agree.`;
      this.say(error(text, other.at("discountType")));
    }
    return first.discountType === "incremental";
  }

  private trucks(supplier: Label, offers: readonly OfferRow[]): readonly Truck[] {
    const own = this.rows.get(supplier) ?? [];
    const [cost, load] = [
      this.sourceOf(supplier, offers, "tripCost"),
      this.sourceOf(supplier, offers, "load"),
    ];
    const inOffers = offers.find((row) => row === cost || row === load);
    if (inOffers && own.length > 1) {
      const text = `The trucks of ${named("supplier", supplier)} are also in Purchase_Suppliers. Give them in one place.`;
      this.say(error(text, inOffers.at(inOffers === cost ? "tripCost" : "load")));
    }
    const kinds = own.length > 1 ? own : [undefined];
    const trucks = kinds.flatMap((kind): Truck | [] => {
      const [priced, loaded] = [cost, load].map((source) => (kind && source === own[0] ? kind : source));
      if (!priced.tripCost && !loaded.load) return [];
      if (!loaded.load) {
        const text =
          "This Trip cost has no Load, so one trip carries a delivery of any size. Enter a Load, or unlimited.";
        this.say(warning(text, priced.at("tripCost")));
      }
      const name = (kind ?? inOffers ?? own[0])?.truck ?? "Truck";
      return { name, load: loaded.load || Infinity, cost: priced.tripCost ?? 0, loadCell: loaded.at("load") };
    });
    const known = this.fleets.get(load);
    const same = (truck: Truck, index: number) =>
      truck.cost === trucks[index].cost && truck.name === trucks[index].name;
    if (known?.length === trucks.length && known.every(same)) return known;
    this.fleets.set(load, trucks);
    return trucks;
  }

  private say(message: Message): void {
    this.said.set(`${message.table} ${message.cell}`, message);
  }
}

import { span } from "../cells/cells";
import { denoise } from "../cells/numbers";
import { ofRecord, placeOf, setUnit, type Column, type Datum, type TableData } from "../dataset";
import { figure, type Place } from "../message";
import type { Report } from "../report";
import { sameCurrency, type Measure } from "../units/measures";
import { parseUnit, segmentsOf } from "../units/parse";
import { isMoney, isNumeric, namedIn, type Stated } from "../units/stated";
import { itemsOf } from "../units/working";

/** A row that belongs to a supplier, with its amounts of money. */
interface Account {
  readonly data: TableData;
  readonly record: number;
  readonly supplier: Datum;
  readonly item: Datum;
  readonly amounts: readonly (readonly [key: string, column: Column])[];
  /** 0 where it has none of its own. */
  readonly rate: number;
  /** It has a cell for a rate, and has left it blank. */
  readonly isBlank: boolean;
  /** As its Currency column says, or else its first amount to name one. */
  readonly currency?: Measure;
}

/** An exchange rate, and the currency that it is for. */
interface Rate {
  readonly rate: number;
  readonly currency?: Measure;
  readonly place: Place;
}

function currencyOf({ units }: Column, record: number): Measure | undefined {
  const unit = ofRecord(units, record);
  return unit && namedIn(unit.parts[0]);
}

/** A row of a table of suppliers may have a currency and a rate, and no amounts. */
function currencyBeside(rates: Column | undefined, record: number): Measure | undefined {
  const { ofRow, unit = "" } = ofRecord(rates?.headings, record) ?? {};
  return ofRow ? parseUnit(segmentsOf(unit).pop() ?? "")?.[0].measure : undefined;
}

const mayBeAlike = (a: Measure | undefined, b: Measure | undefined) => !a || !b || sameCurrency(a, b);

function moneyColumns({ table, columns }: TableData) {
  return [...columns].filter(([key]) => isNumeric(table.fields[key]) && isMoney(table.fields[key]));
}

function accountsOf(data: TableData): Account[] {
  const [suppliers, rates, items] = [
    data.columns.get("supplier"),
    data.columns.get("exchangeRate"),
    itemsOf(data),
  ];
  const money = moneyColumns(data);
  return span(0, suppliers ? data.count : 0).map((record) => {
    const amounts = money.filter(([, { values }]) => values[record]);
    const currency =
      currencyBeside(rates, record) ?? amounts.map(([, column]) => currencyOf(column, record)).find(Boolean);
    const rate = Number(rates?.values[record] ?? 0);
    return {
      data,
      record,
      supplier: suppliers?.values[record],
      item: items?.[record],
      amounts,
      rate,
      isBlank: rates?.values[record] === 0,
      currency,
    };
  });
}

const rateOf = ({ data, record, rate, currency }: Account): Rate => ({
  rate,
  currency,
  place: placeOf(data, "exchangeRate", record),
});

/** Multiplies each supplier's money by its exchange rate, and queries the rates that cannot be meant. */
class Exchange {
  private readonly bySupplier = new Map<Datum, Account[]>();
  private readonly plain = new Map<Stated, Stated>();
  private readonly said = new Set<string>();

  constructor(
    private readonly list: TableData,
    private readonly accounts: readonly Account[],
    /** The user's own currency, if an amount that is not converted names it. */
    private readonly home: Measure | undefined,
    private readonly report: Report,
  ) {
    for (const account of accounts) {
      const own = this.bySupplier.get(account.supplier) ?? [];
      this.bySupplier.set(account.supplier, own).get(account.supplier)?.push(account);
    }
  }

  apply(): void {
    for (const own of this.bySupplier.values()) {
      const offers = own.filter(({ data }) => data === this.list);
      const given = own.find(({ data, rate }) => rate > 0 && data !== this.list && !data.table.computed);
      const quoted = offers.find(({ rate, currency }) => !rate && currency)?.currency;
      const ofSupplier = given && {
        ...rateOf(given),
        currency:
          currencyBeside(given.data.columns.get("exchangeRate"), given.record) ?? quoted ?? given.currency,
      };
      // A setting serves only the suppliers that have no rate of their own.
      const ofSettings = given && this.list.columns.get("exchangeRate")?.setting;
      const rated = offers.filter(({ rate }) => rate > 0);
      const shared = rated.every(({ rate }) => rate === rated[0].rate) ? rated.at(0) : undefined;
      for (const account of own) {
        const isOwn =
          account.rate > 0 && (account.data === this.list ? !ofSettings : account.data.table.computed);
        const ordered =
          account.data.table.computed && !ofSettings && rated.find(({ item }) => item === account.item);
        const rate = isOwn ? rateOf(account) : ordered ? rateOf(ordered) : ofSupplier;
        if (rate) this.convert(account, rate);
        else this.convertWithout(account, shared, rated.length > 0);
      }
    }
  }

  /** `shared` is an offer of the same supplier, if all that have a rate have the same. */
  private convertWithout(account: Account, shared: Account | undefined, hasRates: boolean): void {
    const { data, record, amounts, currency, rate, isBlank } = account;
    const isOwnCurrency = currency && this.home && sameCurrency(currency, this.home);
    if (Number.isNaN(rate) || isOwnCurrency || (amounts.length === 0 && (hasRates || !isBlank))) return;
    const place = placeOf(data, data.columns.has("exchangeRate") ? "exchangeRate" : amounts[0][0], record);
    if (shared && mayBeAlike(currency, shared.currency)) {
      if (shared.rate !== 1 && !currency) {
        const text = `This row has no Exchange rate, and takes the ${figure(shared.rate, 6)} of its supplier's offers. If it is in your own currency, give it a rate of 1.`;
        this.warnOnce("borrowed", text, place);
      }
      return this.convert(account, rateOf(shared));
    }
    const elsewhere =
      currency &&
      this.accounts.some(
        (other) => other.rate > 0 && other.rate !== 1 && other.currency?.family === currency.family,
      );
    if (currency && (this.home ?? elsewhere)) {
      const text = `This row is in ${currency.name}, and its Exchange rate is blank or 0. Enter what one ${currency.name} costs in your own currency.`;
      this.report.error("exchange rate", text, place);
    } else if (hasRates || isBlank) {
      this.warnOnce(
        "blank",
        "Exchange rate is blank or 0, so this row is taken to be in your own currency. Enter its rate, or 1.",
        place,
      );
    }
  }

  private convert({ data, record, amounts }: Account, { rate, currency, place }: Rate): void {
    if (rate === 1) return;
    if (currency && this.home && sameCurrency(currency, this.home)) {
      const text = `This Exchange rate multiplies amounts that are marked ${currency.name}, as your own are. Check the rate, or name the supplier's currency in a Currency column.`;
      this.warnOnce("own", text, place);
    }
    const name = currency && !(this.home && sameCurrency(currency, this.home)) ? currency.name : undefined;
    for (const [key, column] of amounts) {
      const own = currencyOf(column, record);
      if (!mayBeAlike(own, currency)) {
        const text = `${data.table.fields[key].name} is in ${own?.name} here, and the Exchange rate at ${place.cell} is for ${currency?.name}, so it is not converted. If it should be, correct its currency.`;
        this.warnOnce("other", text, placeOf(data, key, record));
        continue;
      }
      column.values[record] = denoise(Number(column.values[record]) * rate);
      (column.foreign ??= new Map()).set(record, { rate, currency: name });
      const unit = ofRecord(column.units, record);
      if (!unit || !name) continue;
      const plain = this.plain.get(unit) ?? { ...unit, parts: [{ count: 1 }, ...unit.parts.slice(1)] };
      this.plain.set(unit, plain);
      setUnit(column, data.count, record, plain);
    }
  }

  private warnOnce(kind: string, text: string, place: Place): void {
    if (this.said.size < this.said.add(kind).size) this.report.warning("exchange rate", text, place);
  }
}

/** `list` is the price list. Tells whether every rate that is needed could be read. */
export function applyExchangeRates(tables: readonly TableData[], list: TableData, report: Report): boolean {
  if (!tables.some(({ columns }) => columns.has("exchangeRate"))) return true;
  const accounts = tables.flatMap(accountsOf);
  const atPar = new Set(accounts.filter(({ rate }) => rate === 1).map(({ supplier }) => supplier));
  const home = [
    ...accounts.filter(({ rate }) => rate === 1).map(({ currency }) => currency),
    ...tables
      .filter(({ columns }) => !columns.has("supplier"))
      .flatMap((data) => moneyColumns(data).map(([, column]) => currencyOf(column, 0))),
    ...accounts.filter(({ rate, supplier }) => !rate && atPar.has(supplier)).map(({ currency }) => currency),
  ].find(Boolean);
  const { errors } = report;
  new Exchange(list, accounts, home, report).apply();
  return report.errors === errors && !accounts.some(({ rate }) => Number.isNaN(rate));
}

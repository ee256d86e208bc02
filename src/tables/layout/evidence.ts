import type { Label, LabelField } from "../declaration";
import type { Domains } from "../labels/domain";
import { mayBeSerial, spell, type Spelling } from "../labels/labels";
import { nameKey } from "../names";

/** Labels that name their key count for more than labels that merely fit it, as 1 and 2 fit stages and periods. */
const SPOKEN = 4;
const FITS = 2;
const COUNTS_FROM_1 = 1;
const MERE_NAMES = -0.5;
const MISFITS = -3;
const NO_LABELS = -10;

const shareOf = (labels: readonly Label[], test: (label: Label) => boolean) =>
  labels.filter(test).length / labels.length;

/** What the labels of a line say about the key that they belong to. */
export class Evidence {
  /** `seen` holds the labels of the tables whose layout is settled. */
  constructor(readonly seen: Domains) {}

  /** Whether another table has named any of the key's values. */
  knows(field: LabelField): boolean {
    return this.seen.of(field).some(({ members }) => members.length > 0);
  }

  /** Whether a header is a value of the key beyond doubt. */
  belongs(field: LabelField, label: Label): boolean {
    if (field.accepts) return this.accepts(field, label);
    const spelling = this.spell(field, label);
    if (spelling.number !== undefined || (field.period && spelling.dated)) return true;
    return this.seen.find(field, label).length > 0;
  }

  /** Above 0 if the labels look like values of `field`, and below if they look like those of one of `others`. */
  weigh(field: LabelField, labels: readonly Label[], others: readonly LabelField[]): number {
    if (labels.length === 0) return NO_LABELS;
    const rival = Math.max(0, ...others.map((other) => this.spoken(other, labels)));
    let weight = SPOKEN * (this.spoken(field, labels) - rival);
    if (field.accepts || this.knows(field)) {
      const share = shareOf(labels, (label) =>
        field.accepts ? this.accepts(field, label) : this.seen.find(field, label).length > 0,
      );
      weight += share === 1 ? FITS : MISFITS + SPOKEN * share;
    } else if (
      field.period &&
      field.defines &&
      labels.every((label, index) => this.spell(field, label).number === index + 1)
    ) {
      weight += COUNTS_FROM_1;
    } else if (field.period && !labels.some((label) => this.belongs(field, label))) {
      weight += MERE_NAMES;
    }
    return weight;
  }

  /** A name from another set is not put to the test, which may have to try every language. */
  private accepts(field: LabelField, label: Label): boolean {
    const own = this.seen.of(field);
    const others = [...this.seen.byName.values()].filter((domain) => !own.includes(domain));
    const named =
      typeof label === "string" &&
      others.some((domain) => domain.find(label).length > 0 || domain.nouns.has(nameKey(label)));
    return !named && field.accepts?.(label) === true;
  }

  private spell(field: LabelField, label: Label): Spelling {
    return spell(label, this.seen.of(field)[0]);
  }

  /** The share of labels that say what they are, as `Period 2` and dates do. */
  private spoken(field: LabelField, labels: readonly Label[]): number {
    return shareOf(labels, (label) =>
      this.seen.of(field).some((domain) => {
        const spelling = spell(label, domain);
        const dated = spelling.dated || (mayBeSerial(spelling) && this.seen.find(field, label).length > 0);
        return (domain.period && dated) || domain.nouns.has(spelling.noun ?? "");
      }),
    );
  }
}

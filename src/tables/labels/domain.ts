import { isoDate } from "../cells/dates";
import type { Label, LabelField, Tables } from "../declaration";
import { domainsOf, mayBeSerial, spell, type Naming, type Spelling } from "./labels";
import type { Place } from "../message";
import { nameKey } from "../names";
import { Timeline } from "../periods/timeline";
import { spanNamed } from "../periods/times";

export interface Member {
  /** How it is shown: the first spelling, unless a later one tells that it is a date. */
  spelling: Spelling;
  /** It was given as a bare serial number, which may be in either date system. */
  serial?: boolean;
  /** Where it first stands. */
  readonly place: () => Place;
}

/** A set of labels, such as the suppliers, in which every spelling of a label finds the same member. */
export class Domain implements Naming {
  readonly nouns = new Set<string>();
  period = false;
  /** Periods whose names tell no order. */
  inListedOrder = false;
  members: Member[] = [];
  timeline = new Timeline([]);
  /** The tables that list the members. While there is none, any label is welcome. */
  readonly definedBy: string[] = [];
  /** A table that should list the members is missing, or could not be read. */
  unsound = false;
  private readonly outsiders = new Map<string, Member>();
  private readonly byKey = new Map<string, Member>();
  private readonly byAlias = new Map<string, Member[]>();

  constructor(readonly name: string) {
    this.nouns.add(nameKey(name));
  }

  get labels(): Label[] {
    return this.members.map(({ spelling }) => spelling.shown);
  }

  /** The members that a label may mean. */
  find(label: Label, spelling = spell(label, this)): Member[] {
    const exact = this.byKey.get(spelling.key);
    if (exact) {
      if (spelling.dated && typeof exact.spelling.shown === "number") exact.spelling = spelling;
      return [exact];
    }
    // 1 may be `Tag 1`, once that is known to be a period. But `Item 1` is not period 1.
    const { noun = "" } = spelling;
    if (noun.length > 2 && !this.nouns.has(noun) && !spanNamed(noun) && !noun.startsWith("period")) return [];
    const direct = this.byAlias.get(spelling.key) ?? [];
    const found = [...direct, ...spelling.aliases.flatMap((alias) => this.byKey.get(alias) ?? [])];
    if (found.length > 0) return [...new Set(found)];
    if (mayBeSerial(spelling)) return this.byAlias.get(`1904 ${spelling.key}`) ?? [];
    return spelling.aliases
      .flatMap((alias) => this.byKey.get(alias.replace(/^1904 /, "")) ?? [])
      .filter((member) => member.serial ?? mayBeSerial(member.spelling));
  }

  /** A period that the plan does not have. It is spelt in one way too, but is no member. */
  outsider(label: Label, place: () => Place): Member {
    const day = this.timeline.dateOf(label);
    const spelling = spell((day && isoDate(day)) || label, this);
    // A month has the key of its first day.
    const key = this.timeline.longerSpan(label) ? `all of ${spelling.key}` : spelling.key;
    const member = this.outsiders.get(key) ?? { spelling, place };
    this.outsiders.set(key, member);
    return member;
  }

  /** Lets a further label find a member, unless it finds one already. */
  alias(member: Member, label: Label): void {
    const spelling = spell(label, this);
    if (!this.byKey.has(spelling.key)) this.register(member, spelling);
  }

  /** Changes how a member is shown. It is still found as it was written. */
  show(member: Member, shown: Label): void {
    if (shown === member.spelling.shown) return;
    if (typeof member.spelling.shown === "number") member.serial = true;
    member.spelling = { ...member.spelling, shown };
    this.alias(member, shown);
  }

  /** The member that a label means, which is new unless it is another spelling of exactly one. */
  admit(label: Label, place: () => Place): Member {
    const spelling = spell(label, this);
    const exact = this.byKey.get(spelling.key);
    const found = exact || !(spelling.dated || mayBeSerial(spelling)) ? this.find(label, spelling) : [];
    // Once `Week 1` has been taken for `1`, `Month 1` is something else.
    const taken = !exact && spelling.aliases.some((alias) => this.byAlias.has(alias));
    const member = found.length === 1 && !taken ? found[0] : { spelling, place };
    if (member !== found[0]) this.members.push(member);
    if (!exact) this.register(member, spelling);
    return member;
  }

  private register(member: Member, { key, aliases }: Spelling): void {
    this.byKey.set(key, member);
    for (const alias of aliases) this.byAlias.set(alias, [...(this.byAlias.get(alias) ?? []), member]);
  }
}

/** The sets that a model's tables name. */
export class Domains {
  readonly byName = new Map<string, Domain>();

  constructor(declared: Tables) {
    for (const field of Object.values(declared).flatMap((table) => Object.values(table.fields))) {
      if (field.type === "family") this.named(field.each);
      if (field.type !== "label") continue;
      const [domain, ...others] = this.of(field);
      if (others.length > 0) continue;
      domain.period ||= field.period ?? false;
      for (const name of [field.name, ...(field.synonyms ?? [])]) {
        // `S1` is a name, even where S is the symbol for a supplier.
        if (name.length > 2) domain.nouns.add(nameKey(name));
      }
    }
  }

  named(name: string): Domain {
    const domain = this.byName.get(name) ?? new Domain(name);
    this.byName.set(name, domain);
    return domain;
  }

  of(field: LabelField): Domain[] {
    return domainsOf(field).map((name) => this.named(name));
  }

  /** The members that a label may mean in a field. One that is written the same way is preferred. */
  find(field: LabelField, label: Label): Member[] {
    const found = this.of(field).flatMap((domain) => domain.find(label));
    const same = found.find(({ spelling }) => spelling.shown === label);
    if (same) return [same];
    return found.filter((member, index) => index === 0 || member.spelling.shown !== found[0].spelling.shown);
  }
}

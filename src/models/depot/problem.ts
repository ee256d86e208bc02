import type { Label, Row, Units } from "../../tables/declaration";
import type { Place } from "../../tables/message";
import type { Search } from "../search";
import type { tables } from "./input/tables";

/** The kanbans that a plan may issue. */
export interface KanbanRange {
  readonly least: number;
  readonly most: number;
  /** The row that asks for it. */
  readonly place: Place;
}

/** One item at the depot or at one stage. */
export interface StockPoint {
  readonly openingStock: number;
  /** By period. */
  readonly safetyStock: readonly number[];
  readonly closingStock: number;
  readonly unitCost: number;
  readonly unitTime: number;
  readonly fixed?: KanbanRange;
  readonly row: Row<typeof tables.items>;
}

/** An item as the tables give it, counted in pieces. */
export interface GivenItem {
  readonly name: Label;
  /** The pieces that one kanban holds. */
  readonly container: number;
  /** Of one container. */
  readonly size: number;
  /** By period. */
  readonly demand: readonly number[];
  /** By period of arrival. */
  readonly transit: readonly number[];
  /** By stage, so the depot is first. */
  readonly points: readonly StockPoint[];
}

/** An item as it is planned: every amount, cost and time is in full containers, which the code calls units. */
export interface Item extends GivenItem {
  readonly given: GivenItem;
}

/** Stage 0 is the depot: its flow is the shipment, and its time is unlimited. */
export interface Stage {
  readonly name: Label;
  /** By period. */
  readonly operatingTime: readonly number[];
  /** By period. */
  readonly places: readonly Place[];
  /** What one cell of operating time stands for, which a cure must know. */
  readonly timeGivenFor: "period" | "stage" | "all stages";
}

/** A limit that is not given is Infinity. */
export interface Problem {
  readonly periods: readonly Label[];
  readonly items: readonly Item[];
  readonly stages: readonly Stage[];
  /** The tables have no Stage column. */
  readonly standsAlone: boolean;
  readonly leadTime: number;
  readonly minimumLoad: number;
  readonly maximumLoad: number;
  readonly depotSpace: number;
  readonly tripCost: number;
  readonly refillPipeline: boolean;
  readonly settings: Row<typeof tables.settings>;
  readonly units: Units;
  readonly search: Search;
}

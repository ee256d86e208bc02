/** Units of an offer, bought for a plant and put through it. */
export interface Order {
  readonly offer: number;
  readonly plant: number;
  readonly units: number;
}

export interface Delivery {
  readonly route: number;
  readonly units: number;
}

/** Only what is above 0 is listed. */
export interface Flows {
  readonly orders: readonly Order[];
  readonly deliveries: readonly Delivery[];
}

/** What a search finds. The bound is on the profit, and is −Infinity if there can be no plan. */
export interface Finding {
  readonly flows?: Flows;
  readonly bound: number;
}

export interface Bounded extends Flows {
  /** No plan under the same rules has a higher profit, or a lower cost than its negative. May be Infinity. */
  readonly bound: number;
}

export interface Plan extends Bounded {
  /** Beside a robust plan, the best that was found for defect rates that do not rise. */
  readonly nominal?: Bounded;
}

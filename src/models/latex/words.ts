import { figure } from "../../tables/message";
import { counted } from "../shared/words";

export const kg = (mass: number): string => `${figure(mass, 3)} kg`;

/** Ends a message that stands for several like it. */
export const andMore = (count: number, noun: string): string =>
  count > 0 ? ` The same holds for ${counted(count, `more ${noun}`)}.` : "";

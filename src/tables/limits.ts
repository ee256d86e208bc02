/** Past one of these, a request is refused at once with a message that names it. */
export const LIMITS = {
  fileBytes: 100 * 2 ** 20,
  unpackedBytes: 500 * 2 ** 20,
  /** In the used part of one table. */
  tableCells: 5_000_000,
  /** The periods of a history times its items. */
  historyFigures: 10_000_000,
  /** Variables of the plain formulation. */
  modelVariables: 2_000_000,
  /** In one view. */
  resultRows: 1_000_000,
} as const;

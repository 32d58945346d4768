export const DRILL_LIMITS = {
  cards: 20,
  usualCards: 5,
  schedules: 4,
  /** Fewer people's answers than this are never added into a total, which would tell too much about each. */
  smallestSample: 3,
  screenDays: 30,
  keepDays: 90,
}

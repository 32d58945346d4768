/** Each level takes this much more than the one before: level 2 comes at 100 XP, 3 at 300, 4 at 600. */
const LEVEL_STEP_XP = 100

export function xpForLevel(level: number): number {
  return (LEVEL_STEP_XP * level * (level - 1)) / 2
}

export function levelOf(xp: number): number {
  return Math.floor((1 + Math.sqrt(1 + (8 * Math.max(0, xp)) / LEVEL_STEP_XP)) / 2)
}

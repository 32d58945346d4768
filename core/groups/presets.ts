import { type Rules, rulesSchema } from './rules.ts'

export type Preset = NonNullable<Rules['preset']>

export const PRESETS = rulesSchema.shape.preset.unwrap().unwrap().options

const FRIENDS = {
  coins: true,
  milestones: true,
  ranking: true,
  table: 'full',
  onlyAssignedDecks: false,
  ownerSeesResults: false,
} as const satisfies Partial<Rules>

const DIFFERENCES: Record<Preset, Partial<Pick<Rules, keyof typeof FRIENDS>>> = {
  friends: {},
  class: { table: 'top-three', onlyAssignedDecks: true, ownerSeesResults: true },
  workplace: { coins: false, milestones: false, ranking: false, onlyAssignedDecks: true },
}

/** Every preset sets the same rules, so that changing from one to another leaves nothing of the first. */
export function rulesOfPreset(preset: Preset): Partial<Rules> {
  return { preset, ...FRIENDS, ...DIFFERENCES[preset] }
}

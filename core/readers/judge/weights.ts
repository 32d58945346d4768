import type { Feature } from './features.ts'

/** The log-odds that a reading is right are `bias` plus each feature times its weight. `bench/fit-judge.ts` fits them. */
export const WEIGHTS: Record<Feature | 'bias', number> = {
  bias: 0.5,
  repeatedSide: -4,
  mixedScripts: -3,
  unevenFronts: -2,
  unevenBacks: -2,
  cutSides: -4,
  separatorInFront: -3,
  separatorInBack: -1.5,
  proseFronts: -4,
  notWords: -4,
  backwards: -2,
  evidence: 4,
  fewCards: -4,
  leftOver: -5,
  inRemarks: -2,
  alikeSides: -1.5,
  alphabetical: 1,
  numbered: 1,
  numberingGaps: -3,
  typeContrast: 0.5,
  unevenType: -2,
}

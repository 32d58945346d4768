import type { Feature } from './features.ts'

/**
 * Each feature's two weights. The first ranks the readings of one file. The second adds up to the log-odds that the
 * best of them is right. `bench/fit-judge.ts` fits both.
 */
export const WEIGHTS: Record<Feature | 'bias', [rank: number, confidence: number]> = {
  bias: [0, 2.8],
  repeatedSide: [-4, -4.5],
  mixedScripts: [-5.8, -2.6],
  unevenFronts: [-2.6, -1.2],
  unevenBacks: [-4.9, -0.1],
  cutSides: [-7.7, 0],
  mergedCards: [-2.2, -2],
  proseFronts: [-1.7, -2.6],
  sections: [-1.5, -3.1],
  notWords: [-5.3, -1.8],
  backwards: [-3.5, -2.9],
  evidence: [13.7, 3.1],
  fewCards: [-9.8, -5.4],
  leftOver: [-13.4, -3.9],
  amidProse: [0, -1.7],
  longCards: [-8.5, -1.9],
  inRemarks: [-6.1, -4.4],
  alikeSides: [-9, -4.9],
  alphabetical: [1.3, 0],
  pageNumbers: [-0.4, -0.8],
  numberingGaps: [-2.6, -1],
  unevenParts: [-4.1, -2.9],
  typeContrast: [1.3, 0.1],
  unevenType: [-3.2, -1.9],
  mixedType: [-3.9, -2.7],
  gapInSide: [-6.8, -5],
}

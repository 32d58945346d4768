import type { Feature } from './features.ts'

/**
 * Each feature's two weights. The first ranks the readings of one file. The second adds up to the log-odds that the
 * best of them is right. `bench/fit-judge.ts` fits both.
 */
export const WEIGHTS: Record<Feature | 'bias', [rank: number, confidence: number]> = {
  bias: [0, 2.6],
  repeatedSide: [-3.2, -2.8],
  mixedScripts: [-5.8, -2.8],
  unevenFronts: [-3.1, -1.1],
  unevenBacks: [-5, 0],
  cutSides: [-7.2, 0],
  mergedCards: [-2.2, -2.1],
  proseFronts: [-1.6, -2.4],
  sections: [-1.6, -3.3],
  notWords: [-4.8, -1.9],
  backwards: [-3.5, -2.9],
  evidence: [13.5, 3.4],
  fewCards: [-9.2, -5.4],
  leftOver: [-13, -4.1],
  amidProse: [-2.8, -2.4],
  longCards: [-8.4, -2.2],
  inRemarks: [-6, -4.4],
  alikeSides: [-9, -4.9],
  alphabetical: [1.4, 0],
  pageNumbers: [-0.4, -1.2],
  numberingGaps: [-2.6, -1.5],
  unevenParts: [-4, -3],
  typeContrast: [1.1, 0.2],
  unevenType: [-3, -1.8],
  mixedType: [-4.7, -2.5],
  gapInSide: [-6.7, -5.1],
}

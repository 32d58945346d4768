import type { Feature } from './features.ts'

/**
 * Each feature's two weights. The first ranks the readings of one file. The second adds up to the log-odds that the
 * best of them is right. `bench/fit-judge.ts` fits both.
 */
export const WEIGHTS: Record<Feature | 'bias', [rank: number, confidence: number]> = {
  bias: [0, 2.7],
  repeatedSide: [-3.3, -2.7],
  mixedScripts: [-5.5, -2.8],
  unevenFronts: [-3.2, -1],
  unevenBacks: [-4.8, 0],
  cutSides: [-7.6, 0],
  mergedCards: [-2.3, -2.1],
  proseFronts: [-1.7, -2.4],
  sections: [-1.5, -3.3],
  notWords: [-4.7, -2],
  backwards: [-3.3, -2.8],
  evidence: [13.3, 3.5],
  fewCards: [-9.4, -5.5],
  leftOver: [-12.9, -4],
  amidProse: [-2.9, -2.4],
  longCards: [-8.7, -2.4],
  inRemarks: [-5.8, -4.3],
  alikeSides: [-9.7, -5.4],
  alphabetical: [1.5, 0],
  pageNumbers: [-0.4, -1.2],
  numberingGaps: [-2.6, -1.4],
  unevenParts: [-3.9, -3],
  typeContrast: [1.1, 0.2],
  unevenType: [-2.9, -1.8],
  mixedType: [-4.6, -2.4],
  breakInside: [-5, -2.5],
  gapInSide: [-6.7, -5],
}

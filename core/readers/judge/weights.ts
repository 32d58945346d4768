import type { Feature } from './features.ts'

/**
 * Each feature's two weights. The first ranks the readings of one file. The second adds up to the log-odds that the
 * best of them is right. `bench/fit-judge.ts` fits both.
 */
export const WEIGHTS: Record<Feature | 'bias', [rank: number, confidence: number]> = {
  bias: [0, 1.3],
  repeatedSide: [-1.9, -4.7],
  mixedScripts: [-6.5, -2.5],
  unevenFronts: [-2, 0],
  unevenCase: [-6.9, -0.9],
  unevenBacks: [-5.2, -0.1],
  cutSides: [-7.3, -1.8],
  mergedCards: [-1.6, -2],
  proseFronts: [0, -2.1],
  sections: [-0.7, -3.9],
  notWords: [-5.6, -3.2],
  backwards: [-1, -2.7],
  evidence: [12.4, 3.9],
  fewCards: [-10.1, -4.7],
  leftOver: [-12.2, -5.3],
  amidProse: [-0.4, -0.7],
  longCards: [-7.8, -0.8],
  inRemarks: [-5.2, -5.5],
  alikeSides: [-8.7, -4.4],
  alphabetical: [1.8, 0],
  numberingGaps: [-2.6, 0],
  unevenParts: [-3.7, -2.6],
  typeContrast: [1.2, 0.1],
  unevenType: [-3, -1],
  mixedType: [-3.8, -2.8],
  gapInSide: [-7.8, -3.8],
}

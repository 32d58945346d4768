import type { Feature } from './features.ts'

/**
 * Each feature's two weights. The first ranks the readings of one file. The second adds up to the log-odds that the
 * best of them is right. `bench/fit-judge.ts` fits both.
 */
export const WEIGHTS: Record<Feature | 'bias', [rank: number, confidence: number]> = {
  bias: [0, -0.4],
  repeatedSide: [-3.6, -5],
  mixedScripts: [-4.4, -2.9],
  unevenFronts: [-0.6, 0],
  unevenCase: [-6.9, -1.8],
  unevenBacks: [-3.8, -0.6],
  cutSides: [-6.6, -1.4],
  mergedCards: [-0.6, -2],
  proseFronts: [-0.1, -2.6],
  sections: [0, -3.9],
  notWords: [-5, -2.6],
  backwards: [-1.6, -2.8],
  evidence: [12.3, 5.1],
  fewCards: [-9.6, -3],
  leftOver: [-8.5, -5.4],
  amidProse: [-0.6, -1.2],
  longCards: [-7.6, -1],
  inRemarks: [-1.7, -4.4],
  alikeSides: [-6.9, -3.3],
  alphabetical: [2.4, 0],
  numberingGaps: [-3.4, 0],
  typeContrast: [1.9, 0],
  unevenType: [-3.1, 0],
  mixedType: [-1.5, -1.2],
  gapInSide: [-3.2, -4],
}

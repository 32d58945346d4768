import { best } from '../../../lib/statistics.ts'
import type { Warning, WarningCode } from '../reading.ts'
import { CARD_FAULTS, type Feature, UNREAD } from './features.ts'
import { plainFaultOf, type Verdict } from './judge.ts'
import { WEIGHTS } from './weights.ts'

const SAMPLE_CHARACTERS = 120

/** What a learner is told of the feature that weighs most against a reading. */
const CODES: Partial<Record<Feature, WarningCode>> = {
  repeatedSide: 'repeated-side',
  mixedScripts: 'mixed-side',
  unevenFronts: 'mixed-side',
  unevenBacks: 'mixed-side',
  cutSides: 'cut-sides',
  mergedCards: 'merged-cards',
  gapInSide: 'merged-cards',
  pageNumbers: 'not-cards',
  sections: 'not-cards',
  proseFronts: 'not-cards',
  notWords: 'not-cards',
  unevenParts: 'uneven-parts',
  leftOver: 'text-left-over',
  numberingGaps: 'numbering-gaps',
}

/** A fault that weighs less than this is not worth naming. */
const LEAST_WEIGHT = 1.8

export function warningOf(verdict: Verdict): Warning {
  const weightOf = (feature: Feature) => -(WEIGHTS[feature][0] + WEIGHTS[feature][1]) * verdict.features[feature]
  const plain = plainFaultOf(verdict.features)
  const worst = plain ?? best(Object.keys(CODES) as Feature[], weightOf)
  const code = worst && (plain || weightOf(worst) >= LEAST_WEIGHT) && CODES[worst]
  if (!code) return { code: 'ambiguous' }
  const sample = sampleOf(worst, verdict)
  return sample ? { code, sample: clipped(sample) } : { code }
}

function sampleOf(feature: Feature, { cards, candidate }: Verdict): string | undefined {
  if (feature === 'leftOver') return candidate.reading.skipped.find(({ reason }) => UNREAD.includes(reason))?.text
  const card = feature in CARD_FAULTS ? cards.find(CARD_FAULTS[feature as keyof typeof CARD_FAULTS](cards)) : undefined
  return card && `${clipped(card.front.text, SAMPLE_CHARACTERS / 2)} → ${card.back.text}`
}

function clipped(text: string, most = SAMPLE_CHARACTERS): string {
  const characters = [...text]
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
}

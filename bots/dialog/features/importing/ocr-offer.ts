import { languageName } from '../../../../core/decks/languages.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import type { OcrAdvice } from '../../../../core/readers/reading.ts'
import { type ActionButton, SCREEN_LIMITS } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { button } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

/** Each language slows the reading and adds letters to confuse. The codes must also fit in a payload. */
export const MOST_LANGUAGES = 3
const LONGEST_CODE = 12

export function adviceOf({ refusal, warning }: Draft): OcrAdvice | undefined {
  return refusal ? ('ocr' in refusal ? refusal.ocr : undefined) : warning?.ocr
}

/** The installed languages, with those that the page seems to be in first. */
export function offeredLanguages(draft: Draft): string[] {
  if (draft.state !== 'open' && draft.state !== 'refused') return []
  const installed = draft.refusal?.ocrLanguages ?? draft.inspection?.ocrLanguages ?? []
  const advised = adviceOf(draft)?.languages.filter((code) => installed.includes(code)) ?? []
  return [...new Set([...advised, ...installed])]
    .filter((code) => code.length <= LONGEST_CODE)
    .slice(0, SCREEN_LIMITS.menuOptions)
}

/** Never a primary button when the OCR data for the page's language is missing. */
export function ocrButton({ t }: DialogScope, draft: Draft, isPrimary: boolean): ActionButton | undefined {
  const offered = offeredLanguages(draft)
  const advice = adviceOf(draft)
  const likely = (advice?.languages ?? settingsOf(draft).ocrLanguages ?? []).filter((code) => offered.includes(code))
  const ticked = likely.slice(0, MOST_LANGUAGES).join('+') || 'eng'
  const tone = isPrimary && !advice?.missing.length ? 'primary' : undefined
  return offered.length > 0 ? button(t('button-ocr'), actions.pickOcr(draft.id, ticked), { tone }) : undefined
}

export function missingDataLine({ t }: DialogScope, advice: OcrAdvice | undefined): string | undefined {
  const names = advice?.missing.map((code) => `${ocrLanguageName(code, t.locale)} (${code}.traineddata)`) ?? []
  return names.length > 0 ? t('ocr-data-missing', { names: names.join(', ') }) : undefined
}

/** Tesseract names a language by three letters, and a variant after that: `chi_sim`. */
export function ocrLanguageName(code: string, locale: string): string {
  const [, language, variant] = /^([a-z]{3})(?:_(\w+))?$/.exec(code) ?? []
  return language ? [languageName(language, locale), variant && `(${variant})`].filter(Boolean).join(' ') : code
}

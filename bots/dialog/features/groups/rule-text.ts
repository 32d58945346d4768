import type { Rules } from '../../../../core/groups/rules.ts'
import { formatTimeOfDay } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, type ScreenSpec } from '../../widgets/compose.ts'
import { weekdayName } from '../../widgets/time-text.ts'

/** Each rule as a sentence, in the order they are shown. */
const WORDS: { [Rule in keyof Rules]: (t: Translate, value: Rules[Rule]) => string } = {
  studyTime: (t, study) =>
    study
      ? t('group-rule-studyTime', {
          pattern: patternOf(study.weekdays),
          days: study.weekdays.map((day) => weekdayName(t, day)).join(', '),
          time: formatTimeOfDay(study.time),
        })
      : t('group-rule-studyTime-off'),
  weeklyGoalXp: (t, xp) => (xp ? t('group-rule-weeklyGoalXp', { xp }) : t('group-rule-weeklyGoalXp-off')),
  minimum: (t, minimum) => (minimum ? t('group-rule-minimum', minimum) : t('group-rule-minimum-off')),
  onlyAssignedDecks: (t, isOn) => t(`group-rule-onlyAssignedDecks-${isOn}`),
  joining: (t, way) => t(`group-rule-joining-${way}`),
  memberCap: (t, count) => t('group-rule-memberCap', { count }),
  table: (t, way) => t(`group-rule-table-${way}`),
  quizStarters: (t, who) => t(`group-rule-quizStarters-${who}`),
  quietHours: (t, quiet) =>
    quiet
      ? t('group-rule-quietHours', { from: formatTimeOfDay(quiet.from), until: formatTimeOfDay(quiet.until) })
      : t('group-rule-quietHours-off'),
  timeZone: (t, zone) => t('group-rule-timeZone', { place: placeName(zone) }),
  language: (t, code) => t('group-rule-language', { language: languageName(t, translator(code).locale) }),
  assistant: (t, isOn) => t(`group-rule-assistant-${isOn}`),
  ownerSeesResults: (t, isOn) => t(`group-rule-ownerSeesResults-${isOn}`),
  houseRules: (t, text) => (text ? t('group-rule-houseRules', { text }) : t('group-rule-houseRules-off')),
}

export const RULE_NAMES = Object.keys(WORDS) as (keyof Rules)[]

export function ruleText<Rule extends keyof Rules>(t: Translate, rule: Rule, value: Rules[Rule]): string {
  return WORDS[rule](t, value)
}

/** Only the rules that require or promise something are listed. */
export function ruleLines(t: Translate, rules: Rules): ScreenSpec['lines'] {
  const isTerm = (rule: keyof Rules): boolean => rule === 'houseRules' || rule === 'ownerSeesResults'
  const inForce = RULE_NAMES.filter((rule) => (rule === 'assistant' ? !rules.assistant : !isTerm(rule) && rules[rule]))
  return [...inForce.map((rule) => `• ${ruleText(t, rule, rules[rule])}`), '', ...termLines(t, rules)]
}

/** What a member accepts. */
export function termLines(t: Translate, { houseRules, ownerSeesResults }: Rules): ScreenSpec['lines'] {
  return [
    houseRules !== '' && bold(t('group-name-houseRules')),
    houseRules,
    ownerSeesResults && `👁 ${ruleText(t, 'ownerSeesResults', true)}`,
  ]
}

export function languageName({ locale }: Translate, code: string): string {
  return new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code
}

function patternOf(weekdays: readonly number[]): string {
  if (weekdays.length === 7) return 'daily'
  return weekdays.join('') === '12345' ? 'weekdays' : 'some'
}

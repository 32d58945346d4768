import { type Rules, rulesSchema } from '../../../../core/groups/rules.ts'
import { formatTimeOfDay } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, type ScreenSpec } from '../../widgets/compose.ts'
import { weekdayName } from '../../widgets/time-text.ts'

type When = NonNullable<Rules['studyTime']>

/** Each rule as a sentence, in the order they are shown. */
const WORDS: { [Rule in keyof Rules]: (t: Translate, value: Rules[Rule]) => string } = {
  preset: (t, preset) => t('group-rule-preset', { preset: preset ?? 'none' }),
  studyTime: (t, study) => (study ? t('group-rule-studyTime', whenFacts(t, study)) : t('group-rule-studyTime-off')),
  weeklyGoalXp: (t, xp) => (xp ? t('group-rule-weeklyGoalXp', { xp }) : t('group-rule-weeklyGoalXp-off')),
  minimum: (t, minimum) => (minimum ? t('group-rule-minimum', minimum) : t('group-rule-minimum-off')),
  onlyAssignedDecks: (t, isOn) => t(`group-rule-onlyAssignedDecks-${isOn}`),
  joining: (t, way) => t(`group-rule-joining-${way}`),
  memberCap: (t, count) => t('group-rule-memberCap', { count }),
  milestones: (t, isOn) => t(`group-rule-milestones-${isOn}`),
  coins: (t, isOn) => t(`group-rule-coins-${isOn}`),
  ranking: (t, isOn) => t(`group-rule-ranking-${isOn}`),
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

const DEFAULT_RULES = rulesSchema.parse({})

export const RULE_NAMES = Object.keys(WORDS) as (keyof Rules)[]

export function ruleText<Rule extends keyof Rules>(t: Translate, rule: Rule, value: Rules[Rule]): string {
  return WORDS[rule](t, value)
}

/** Only the rules that require or promise something are listed. */
export function ruleLines(t: Translate, rules: Rules, { isBrief = false } = {}): ScreenSpec['lines'] {
  const inForce = RULE_NAMES.filter((rule) => isListed(rules, rule) && !(isBrief && isRoutine(rules, rule)))
  return [...inForce.map((rule) => `• ${ruleText(t, rule, rules[rule])}`), '', ...termLines(t, rules)]
}

/** What a newcomer need not read. */
function isRoutine(rules: Rules, rule: keyof Rules): boolean {
  const isUsual = rule !== 'timeZone' && rules[rule] === DEFAULT_RULES[rule]
  return isUsual || ['preset', 'language', 'coins', 'milestones'].includes(rule)
}

function isListed(rules: Rules, rule: keyof Rules): boolean {
  if (rule === 'houseRules' || rule === 'ownerSeesResults') return false
  if (rule === 'table') return rules.ranking
  const isOnByDefault = rule === 'assistant' || rule === 'milestones' || rule === 'coins' || rule === 'ranking'
  return isOnByDefault ? !rules[rule] : Boolean(rules[rule])
}

/** What a member accepts. */
export function termLines(t: Translate, { houseRules, ownerSeesResults }: Rules): ScreenSpec['lines'] {
  return [houseRules !== '' && bold(t('group-name-houseRules')), houseRules, ownerSeesResults && `👁 ${t('work-terms')}`]
}

export function languageName({ locale }: Translate, code: string): string {
  return new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code
}

export function drillText(t: Translate, when: When, cards: number): string {
  return t('group-drill', { ...whenFacts(t, when), cards })
}

function whenFacts(t: Translate, { weekdays, time }: When): Record<string, string> {
  const days = weekdays.map((day) => weekdayName(t, day)).join(', ')
  return { pattern: patternOf(weekdays), days, time: formatTimeOfDay(time) }
}

function patternOf(weekdays: readonly number[]): string {
  if (weekdays.length === 7) return 'daily'
  return weekdays.join('') === '12345' ? 'weekdays' : 'some'
}

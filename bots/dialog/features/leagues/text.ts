import { type Shown, UNRANKED } from '../../../../core/groups/shown.ts'
import type { Report } from '../../../../core/leagues/job-kinds.ts'
import type { League } from '../../../../core/leagues/league.ts'
import { TIERS } from '../../../../core/leagues/rules.ts'
import { addDays, type Day } from '../../../../core/learners/days.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Translate } from '../../i18n.ts'
import type { LeagueRef } from './actions.ts'

const NAME_CHARACTERS = 80
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}\p{sc=Syriac}\p{sc=Nko}\p{sc=Adlam}]/u

export const MEDALS = ['🥇', '🥈', '🥉']
export const MOVE_MARKS = { 1: '🔼', 0: '', [-1]: '🔻' }

export function refOf({ id }: League): LeagueRef {
  return id ?? 'open'
}

export function leagueName(t: Translate, league: League): string {
  return league.id === null ? t('league-open') : league.name
}

export function tierName(t: Translate, tier: number): string {
  return t(`league-tier-${TIERS[tier]}`)
}

export function tierText(t: Translate, tier: number): string {
  return t('league-tier', tierFacts(t, tier))
}

function tierFacts(t: Translate, tier: number): { tier: string; number: number; count: number } {
  return { tier: tierName(t, tier), number: tier + 1, count: TIERS.length }
}

export function bareName(t: Translate, { row, named }: Shown<{ name: string }>): string {
  return named ? clipLine(row.name.replace(/\p{Bidi_Control}/gu, ''), NAME_CHARACTERS) : t('group-someone')
}

/** Wraps a right-to-left name in Unicode isolates, or it would reorder the whole line. */
export function nameText(t: Translate, shown: Shown<{ name: string }>): string {
  const name = bareName(t, shown)
  return RIGHT_TO_LEFT.test(name) ? `\u200e\u2066${name}\u2069` : name
}

export function xpLine(t: Translate, shown: Shown<{ name: string; xp: number }>): string {
  const facts = { name: nameText(t, shown), xp: shown.row.xp }
  return shown.place === UNRANKED
    ? t('league-own-xp', facts)
    : t('group-contribution', { ...facts, place: shown.place })
}

export function datesText(t: Translate, monday: Day): string {
  const format = new Intl.DateTimeFormat(t.locale, { day: 'numeric', month: 'long', timeZone: 'UTC' })
  return t('league-summary-dates', { dates: format.formatRange(new Date(monday), new Date(addDays(monday, 6))) })
}

export function reportLines(t: Translate, { group, tier, result }: Report): string[] {
  const { place, move, coins, gems } = result
  const mark = MEDALS[place - 1] ?? '🏁'
  const outcome = { 1: 'league-went-up', 0: 'league-stayed', [-1]: 'league-went-down' }[move]
  return [
    `${mark} ${t('league-result', { ...result, league: group?.name ?? t('league-open') })}`,
    t(outcome, tierFacts(t, tier + move)),
    ...(coins > 0 ? [t('league-reward', { coins, gems })] : []),
  ]
}

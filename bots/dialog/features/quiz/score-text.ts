import type { Rules } from '../../../../core/groups/rules.ts'
import { shownRows } from '../../../../core/groups/shown.ts'
import type { Quiz } from '../../../../core/quizzes/live/quiz.ts'
import type { QuizResults, Score, Tally, TeamScore } from '../../../../core/quizzes/live/scores.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Translate } from '../../i18n.ts'
import { sideLine } from '../decks/note-text.ts'

const NAME_CHARACTERS = 30
const MEDALS = ['🥇', '🥈', '🥉']

/** A quiz as its whole chat sees it. */
export interface Board {
  readonly t: Translate
  readonly quiz: Quiz
  readonly table: Rules['table']
}

export function teamName(t: Translate, team: number): string {
  return t(`live-team-${team}`)
}

/** The teams, and then the best players. Whoever has no points is left out. */
export function leaderLines(board: Board, { scores, teams }: QuizResults, places: number): string[] {
  const { t, table } = board
  const best = scores.filter(({ points }) => points > 0).slice(0, places)
  const players = shownRows(
    { table },
    best,
    undefined,
    best.map(({ place }) => place),
  ).map(({ row, named }) => {
    const name = named ? clipLine(row.name, NAME_CHARACTERS) : t('live-someone')
    return scoreLine(board, row.team === null ? name : `${name} (${teamName(t, row.team)})`, row)
  })
  const ofTeams = teams.filter(({ points }) => points > 0).map((row) => scoreLine(board, teamName(t, row.team), row))
  return [...ofTeams, '', ...players]
}

function scoreLine({ t, quiz }: Board, name: string, { place, points, right }: Score | TeamScore): string {
  const line = `${MEDALS[place - 1] ?? `${place}.`} ${t('live-score', { name, points })}`
  return quiz.goal ? `${line} · ✅ ${right}/${quiz.goal}` : line
}

export function tallyText(t: Translate, { answers, misses, wasSkipped }: Tally, isRanked: boolean): string {
  if (wasSkipped && answers === 0) return t('live-skipped')
  if (isRanked || answers === 0) return t('live-got-it', { right: answers - (misses ?? 0), answers })
  return misses ? t('live-missed-privately', { answers, misses }) : t('live-answered', { answers })
}

/** The wrong options that anyone picked, in the order that they stood in. */
export function wrongPicks({ question, picks }: Tally): { option: string; count: number }[] {
  const options = question.mode === 'pick' ? question.options : []
  return options
    .map((option, at) => ({ option, count: picks[at] ?? 0 }))
    .filter(({ option, count }) => option !== question.answer.text && count > 0)
}

export function wrongPickLine(t: Translate, { option, count }: { option: string; count: number }): string {
  return t('live-wrong-pick', { option: sideLine(option), count })
}

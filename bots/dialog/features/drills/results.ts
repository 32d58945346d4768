import { fillGaps } from '../../../../core/decks/gaps.ts'
import { SMALLEST_SAMPLE } from '../../../../core/groups/disclosure.ts'
import { pageOf } from '../../../../core/paging.ts'
import { DRILL_LIMITS } from '../../../../core/quizzes/drills/drill.ts'
import { type Results, resultsOf } from '../../../../core/quizzes/drills/results.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { Attachment, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import {
  bold,
  button,
  inRows,
  italic,
  pageLine,
  pager,
  progressBar,
  type ScreenSpec,
  screen,
} from '../../widgets/compose.ts'
import { csvFile, fileLines } from '../../widgets/csv-file.ts'
import { backButton } from '../../widgets/navigation.ts'
import { shortDayText } from '../../widgets/short-day.ts'
import { noteLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'

const SHOWN = { drills: 5, terms: 5, people: 10, peopleWithTotals: 3 }

export const resultRoutes: ActionRoute[] = [
  onPress(actions.showResults, (context, id, page) =>
    unlessRefused(resultsOf(context, id, DRILL_LIMITS.screenDays), (results) => resultsScreen(context, results, page)),
  ),
  onPress(actions.sendResults, (context, id) =>
    unlessRefused(resultsOf(context, id, DRILL_LIMITS.keepDays), (results) => ({
      screen: filesScreen(context, results),
      fresh: true,
    })),
  ),
]

function resultsScreen(context: DialogScope, results: Results, index: number): Screen {
  const { t } = context
  const { group, drills, people } = results
  const title = bold(t('drill-results', { group: group.name, days: DRILL_LIMITS.screenDays }))
  const back = backButton(context, actions.groupDrills(group.id))
  if (drills.length === 0) return screen({ lines: [title, t('drill-results-none')], buttons: [[back]] })

  // More than a few members do not fit under the totals, and follow on pages of their own.
  const pages = people.length > SHOWN.peopleWithTotals ? [[], ...inRows(people, SHOWN.people)] : [people]
  const page = pageOf(pages, index, 1)
  const listed = page.items.flat()
  return screen({
    lines: [
      title,
      '',
      ...(page.index === 0 ? totalLines(t, results) : []),
      '',
      listed.length > 0 && bold(t('drill-people')),
      ...listed.map((person) => t('drill-person', { ...person })),
      pageLine(t, page),
      (listed.length > 0 || people.length === 0) &&
        italic(t(group.rules.ownerSeesResults ? 'drill-people-accepted' : 'group-rule-ownerSeesResults-false')),
    ],
    buttons: [
      pager(t, page, (at) => actions.showResults(group.id, at)),
      [button(t('drill-button-csv'), actions.sendResults(group.id)), back],
    ],
  })
}

function totalLines(t: Translate, { drills, terms, withheld, isCapped }: Results): ScreenSpec['lines'] {
  const hardest = terms.filter(({ misses }) => misses > 0).slice(0, SHOWN.terms)
  return [
    bold(t('drill-participation')),
    ...drills.slice(-SHOWN.drills).map(({ day, takers, headcount }) => {
      const turnout = { date: shortDayText(t, day), takers, members: headcount }
      return `${progressBar(takers, headcount, 5)} ${t('drill-turnout', turnout)}`
    }),
    '',
    bold(t('drill-hardest')),
    hardest.length === 0 && t('drill-hardest-none'),
    ...hardest.map((term) => t('drill-term', { term: noteLine(term), misses: term.misses, answers: term.answers })),
    withheld > 0 && italic(t('drill-withheld', { count: withheld, least: SMALLEST_SAMPLE })),
    isCapped && hardest.length > 0 && italic(t('drill-capped')),
  ]
}

function filesScreen(context: DialogScope, { group, drills, terms, people }: Results): Screen {
  const { t } = context
  const participation = drills.map(({ day, deckName, cards, takers, headcount }) => [
    day,
    deckName,
    cards.length,
    takers,
    headcount,
  ])
  const hardest = terms.map(({ front, back, answers, misses }) => [fillGaps(front), back, answers, misses])
  const each = people.map(({ name, drills: taken, answers, right }) => [name, taken, answers, right])
  const files = [
    csv(t, 'participation', ['day', 'deck', 'cards', 'takers', 'members'], participation),
    csv(t, 'terms', ['term', 'meaning', 'answers', 'misses'], hardest),
    ...(each.length > 0 ? [csv(t, 'people', ['name', 'drills', 'answers', 'right'], each)] : []),
  ]
  return screen({
    lines: [bold(t('drill-results', { group: group.name, days: DRILL_LIMITS.keepDays })), ...fileLines(files)],
    attachments: files,
    buttons: [[backButton(context, actions.showResults(group.id, 0))]],
  })
}

function csv(t: Translate, name: string, columns: string[], rows: (string | number)[][]): Attachment {
  return csvFile(t, `drill-${name}`, [columns.map((column) => t(`drill-column-${column}`)), ...rows])
}

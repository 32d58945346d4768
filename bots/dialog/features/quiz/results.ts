import { pageOf } from '../../../../core/paging.ts'
import { resultsForStarter } from '../../../../core/quizzes/live/control.ts'
import type { Tally } from '../../../../core/quizzes/live/scores.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { QuizId } from '../../../../db/ids.ts'
import { SECOND_MS } from '../../../../lib/clock.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, pageLine, pager, screen } from '../../widgets/compose.ts'
import { csvFile, fileLines } from '../../widgets/csv-file.ts'
import { homeButton } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import { sideLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { tallyText, wrongPickLine, wrongPicks } from './score-text.ts'

const QUESTIONS_A_PAGE = 4
const COLUMNS = ['number', 'question', 'answer', 'answers', 'misses', 'seconds', 'mistake']

export const resultRoutes: ActionRoute[] = [
  onPress(actions.showResults, showResults),
  onPress(actions.resultsHere, async (context, id) => {
    const reply = await showResults(context, id, 0)
    return 'lines' in reply ? { screen: reply, fresh: true } : reply
  }),
  onPress(actions.sendResults, sendResults),
]

function commonestMistake(tally: Tally): { option: string; count: number } | undefined {
  return wrongPicks(tally).sort((a, b) => b.count - a.count)[0]
}

export function showResults(context: DialogScope, id: QuizId, index: number): Promise<Reply> {
  const { t } = context
  return unlessRefused(resultsForStarter(context, id), ({ quiz, results }) => {
    const page = pageOf(results.tallies, index, QUESTIONS_A_PAGE)
    return screen({
      lines: [
        bold(t('live-results', { deck: quiz.deckName })),
        t('live-turnout', { players: results.players, questions: quiz.revealed }),
        ...page.items.flatMap((tally, at) => {
          const { prompt, answer } = tally.question
          const mistake = commonestMistake(tally)
          const time = tally.meanMs === undefined ? '' : ` · ⏱ ${spanText(t, tally.meanMs)}`
          return [
            '',
            bold(`${page.offset + at + 1}. ${sideLine(prompt.text, prompt.media)} — ${sideLine(answer.text)}`),
            tallyText(t, tally, results.isRanked) + time,
            mistake && wrongPickLine(t, mistake),
          ]
        }),
        '',
        pageLine(t, page),
      ],
      buttons: [
        pager(t, page, (at) => actions.showResults(id, at)),
        [button(t('drill-button-csv'), actions.sendResults(id)), homeButton(context)],
      ],
    })
  })
}

function sendResults(context: DialogScope, id: QuizId): Promise<Reply> {
  const { t } = context
  return unlessRefused(resultsForStarter(context, id), ({ quiz, results }) => {
    const rows = results.tallies.map((tally, at) => {
      const { question, answers, misses = '', meanMs } = tally
      const seconds = meanMs === undefined ? '' : Math.round(meanMs / SECOND_MS)
      const mistake = commonestMistake(tally)?.option ?? ''
      return [at + 1, question.prompt.text, question.answer.text, answers, misses, seconds, mistake]
    })
    const file = csvFile(t, 'quiz-questions', [COLUMNS.map((column) => t(`live-column-${column}`)), ...rows])
    return {
      screen: screen({
        lines: [bold(t('live-results', { deck: quiz.deckName })), ...fileLines([file])],
        attachments: [file],
      }),
      fresh: true,
    }
  })
}

import { withoutFurigana } from '../../../../core/decks/rich/furigana.ts'
import { isFaithfulAsText, plainOf } from '../../../../core/decks/rich/plain.ts'
import { rulesOf } from '../../../../core/flows/round-kinds.ts'
import { AGAIN, EASY, GOOD, HARD, RATINGS, type Rating } from '../../../../core/scheduling/schedule.ts'
import type { Question } from '../../../../core/study/question.ts'
import type { Round } from '../../../../core/study/round.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, inRows, italic, type ScreenSpec } from '../../widgets/compose.ts'
import { richLines } from '../../widgets/rich-text.ts'
import { spanText } from '../../widgets/time-text.ts'
import * as actions from './actions.ts'

type InMode<Mode> = Extract<Question, { mode: Mode }>

/** How long a label can be before a phone clips it, by how many share a row. */
const LABEL_CHARACTERS = { twoInRow: 16, oneInRow: 34 }
/** One row is kept for the controls. */
const ANSWER_ROWS = 4
const LETTERS = 'ABCDE'

/** The part of a question's screen through which it is answered. */
export function answerArea(context: DialogScope, round: Round, question: Question): ScreenSpec {
  const { t, abilities } = context
  const { id, step } = round
  switch (question.mode) {
    case 'read': {
      const next = button(t('lesson-next'), actions.grade(id, step, GOOD), { tone: 'primary', key: ' ' })
      return { lines: [], buttons: [[next], [button(t('lesson-known'), actions.grade(id, step, EASY))]] }
    }
    case 'flip': {
      const show = button(t('button-show-answer'), actions.reveal(id, step), { tone: 'primary', key: ' ' })
      return { lines: [], buttons: question.revealed ? inRows(gradeButtons(context, round, question), 2) : [[show]] }
    }
    case 'pick':
      return choices(question.options, (option) => actions.pick(id, step, option))
    case 'type': {
      const form = button(t('button-type-answer'), actions.typeAnswer(id, step), { tone: 'primary' })
      return {
        lines: ['', italic(t(question.type === 'cloze' ? 'ask-gap' : 'ask-typed'))],
        buttons: [[!abilities.typing && form, button(t('button-dont-know'), actions.pass(id, step))]],
      }
    }
    case 'match':
      return board(context, round, question)
  }
}

/** Short options are the buttons themselves. Long ones are listed in the text, with a letter each. */
export function choices(sources: readonly string[], payloadOf: (option: number) => string): ScreenSpec {
  const options = sources.map(labelOf)
  const fitsLabel = sources.every(isFaithfulAsText) && !options.some((option) => option.includes('\n'))
  const longest = fitsLabel ? Math.max(...options.map((option) => option.length)) : Number.POSITIVE_INFINITY
  const labelled = (labels: readonly string[]): ActionButton[] =>
    labels.map((label, at) => button(label, payloadOf(at), { key: String(at + 1) }))
  if (longest <= LABEL_CHARACTERS.twoInRow) {
    return { lines: [], buttons: inRows(labelled(options), options.length === 3 ? 3 : 2) }
  }
  if (longest <= LABEL_CHARACTERS.oneInRow && options.length <= ANSWER_ROWS) {
    return { lines: [], buttons: inRows(labelled(options), 1) }
  }
  return {
    lines: [
      '',
      ...sources.flatMap((option, at) => richLines(withoutFurigana(option), { lead: bold(`${LETTERS.charAt(at)}  `) })),
    ],
    buttons: [labelled([...LETTERS.slice(0, options.length)])],
  }
}

function labelOf(text: string): string {
  return plainOf(withoutFurigana(text))
}

/** Where the answer does not move the schedule, all that matters is whether it was known. */
function gradeButtons({ t }: DialogScope, round: Round, { intervals, hints }: InMode<'flip'>): ActionButton[] {
  const { id, step, state } = round
  const isReview = intervals || (rulesOf(round).schedules === 'all' && !state.queue[0]?.repair)
  const offered: readonly Rating[] = hints ? [AGAIN, HARD] : isReview ? RATINGS : [AGAIN, GOOD]
  return offered.map((rating) => {
    const label = [t(`grade-${rating}`), intervals && spanText(t, intervals[rating])].filter(Boolean).join(' · ')
    const tone = rating === AGAIN ? 'danger' : rating === GOOD ? 'primary' : undefined
    return button(label, actions.grade(id, step, rating), { tone, key: String(rating) })
  })
}

function board({ t }: DialogScope, { id, step }: Round, question: InMode<'match'>): ScreenSpec {
  const { pairs, rightOrder, matched, selected, hits } = question
  const tile = (side: 'left' | 'right', pair: number, position: number): ActionButton => {
    const isSelected = selected?.side === side && selected.pair === pair
    const label = `${matched.includes(pair) ? '✓ ' : isSelected ? '👉 ' : ''}${labelOf(pairs[pair]?.[side] ?? '')}`
    return button(label, actions.tap(id, step, side, position), { tone: isSelected ? 'primary' : undefined })
  }
  return {
    lines: [bold(t('ask-match')), !selected && hits.at(-1) === false && `❌ ${t('match-miss')}`],
    buttons: rightOrder.map((right, row) => [tile('left', row, row), tile('right', right, row)]),
  }
}

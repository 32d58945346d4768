import { shuffled } from '../../../lib/random.ts'
import { isFaithfulAsText } from '../../decks/rich/plain.ts'
import type { Board, QuestionType } from '../question.ts'
import { languagesOf } from '../study-card.ts'
import { type Pair, pairsLike, sensesOf } from './distractors.ts'

/** Two buttons must fit side by side on a phone, over one row of controls. */
const BOARD = { pairs: 4, characters: 24 }

export const match: QuestionType = async ({ card, neighbours, random }) => {
  const { prompt, answer } = card
  const languages = languagesOf(card)
  const own = { prompt: prompt.text, answer: answer.text }
  if (card.slot > 0 || !fits(own)) return undefined

  const others = pairsLike(card, await neighbours())
  const sensesIn = (pair: Pair): string[] => [
    ...sensesOf(pair.prompt, languages.prompt).map((sense) => `prompt ${sense}`),
    ...sensesOf(pair.answer, languages.answer).map((sense) => `answer ${sense}`),
  ]
  const chosen: Pair[] = []
  const taken = new Set<string>()
  for (const pair of [own, ...shuffled(others.filter(fits), random)]) {
    if (chosen.length === BOARD.pairs || sensesIn(pair).some((sense) => taken.has(sense))) continue
    chosen.push(pair)
    // A note that shares one side with this pair makes its other side a second match.
    const senses = sensesIn(pair)
    const linked = others.map(sensesIn).filter((other) => other.some((sense) => senses.includes(sense)))
    for (const sense of [senses, ...linked].flat()) taken.add(sense)
  }
  if (chosen.length < BOARD.pairs) return undefined

  const laid = shuffled(chosen, random)
  const pairs = laid.map((pair) => ({ left: pair.prompt, right: pair.answer }))
  const rightOrder = shuffled([...pairs.keys()], random)
  return {
    type: 'match',
    mode: 'match',
    prompt,
    answer,
    pairs,
    rightOrder,
    own: laid.indexOf(own),
    matched: [],
    hits: [],
  }
}

/** A tap selects a side, or tries it against the selected one. The last pair left matches itself. */
export function tapBoard(board: Board, side: 'left' | 'right', position: number): Board {
  const pair = side === 'left' ? position : board.rightOrder[position]
  const { selected, matched, hits, own, pairs } = board
  if (pair === undefined || pair >= pairs.length || matched.includes(pair)) return board
  if (selected?.side !== (side === 'left' ? 'right' : 'left')) return { ...board, selected: { side, pair } }
  if (selected.pair !== pair) {
    const ownMissed = board.ownMissed || pair === own || selected.pair === own
    return { ...board, selected: undefined, hits: [...hits, false], ownMissed }
  }
  const found = matched.length + 2 >= pairs.length ? [...pairs.keys()] : [...matched, pair]
  return { ...board, selected: undefined, hits: [...hits, true], matched: found }
}

function fits({ prompt, answer }: Pair): boolean {
  return [prompt, answer].every(
    (text) => text && text.length <= BOARD.characters && !text.includes('\n') && isFaithfulAsText(text),
  )
}

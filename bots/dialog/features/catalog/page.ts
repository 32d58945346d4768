import { hasAuthorPage } from '../../../../core/catalog/authors.ts'
import { type Entry, publicCode, trialNotes } from '../../../../core/catalog/entry.ts'
import { mayRate, ownRating, popularityOf } from '../../../../core/catalog/popularity.ts'
import { mayFork } from '../../../../core/catalog/take.ts'
import { listTopics } from '../../../../core/catalog/topics.ts'
import { FORWARD, gapsOf, isGrammar, promptWithFurigana, sidesOf } from '../../../../core/decks/cards.ts'
import { owns } from '../../../../core/decks/decks.ts'
import { fillGaps } from '../../../../core/decks/gaps.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { pagedScreen, preview } from '../../widgets/phone.ts'
import { richLines, sideLines } from '../../widgets/rich-text.ts'
import { showDeck } from '../decks/actions.ts'
import { noteLine, sideLine } from '../decks/note-text.ts'
import { reportDeck } from '../feed/actions.ts'
import * as actions from './actions.ts'
import { dotted, languagesText, linkLines, popularityText, topicName } from './text.ts'

const SAMPLE_NOTES = 3
const DESCRIPTION_LINES = 4
const STARS = [1, 2, 3, 4, 5]

export async function listingScreen(context: DialogScope, entry: Entry): Promise<Screen> {
  const { t } = context
  const { id, ref } = entry
  const topic = (await listTopics(context)).find(({ key }) => key === entry.topic)
  const samples = (await trialNotes(context, entry)).slice(0, SAMPLE_NOTES)
  const [rating, code] = [id && (await ownRating(context, id)), await publicCode(context, entry)]
  const isRatable = id !== undefined && !rating && mayRate(context, entry)
  const description = preview(entry.description, DESCRIPTION_LINES)
  const isOwn = owns(context, entry)
  return screen({
    lines: [
      bold(entry.name),
      italic(byline(context, entry)),
      description.text || undefined,
      '',
      dotted(
        languagesText(t, entry),
        entry.level,
        topic && topicName(t, topic),
        t('deck-notes', { count: entry.noteCount }),
      ),
      popularityText(t, await popularityOf(context, id)) || t('catalog-no-learners'),
      '',
      ...samples.map((note) => `• ${isGrammar(note) ? sideLine(note.front) : noteLine(note)}`),
      '',
      ...(code ? linkLines(context, code) : []),
      '',
      !entry.isOffered && !isOwn && t('catalog-not-offered'),
      rating ? t('catalog-rated', { stars: rating }) : isRatable && t('catalog-rate-ask'),
    ],
    buttons: [
      [
        takeButton(context, entry),
        samples.length > 0 && button(t('catalog-button-try'), actions.tryCard(ref, 0, 'front')),
        description.isCut && button(t('button-read-description'), actions.readDescription(ref, 0)),
      ],
      isRatable && STARS.map((stars) => button(`${stars} ★`, actions.rate(id, stars))),
      [
        mayFork(context, entry) && button(t('catalog-button-fork'), actions.askFork(ref)),
        id && hasAuthorPage(context, entry) && button(t('catalog-button-author'), actions.showAuthor(id, 0)),
        id && isOwn && button(t('catalog-button-share'), actions.showSharing(id)),
      ],
      [
        button(t('catalog-button-back'), actions.showResults(0)),
        id && entry.ownerId && !isOwn && button(t('button-report'), reportDeck(id)),
      ],
    ],
  })
}

export function descriptionScreen(context: DialogScope, { ref, name, description }: Entry, index: number): Screen {
  const text = {
    lines: [bold(name), ...description.split('\n')],
    index,
    turnTo: (other: number) => actions.readDescription(ref, other),
  }
  return pagedScreen(context, text, () => [backButton(context, actions.openListing(ref))])
}

/** The position in the trial is in the button payloads, so trying a deck writes nothing. */
export async function trialScreen(context: DialogScope, entry: Entry, at: number, isTurned: boolean): Promise<Screen> {
  const { t } = context
  const notes = await trialNotes(context, entry)
  const note = notes[at]
  const back = backButton(context, actions.openListing(entry.ref))
  if (!note) {
    return screen({
      lines: [bold(entry.name), t('catalog-trial-over')],
      buttons: [[takeButton(context, entry)], [back]],
    })
  }
  const slot = gapsOf(note)[0] ?? FORWARD
  const { prompt, answer } = sidesOf(note, slot)
  const details = [
    dotted(note.transcription, note.partOfSpeech, note.plural && t('card-plural', { plural: note.plural })),
    ...(isGrammar(note) ? richLines(note.back) : richLines(fillGaps(note.example ?? ''), { style: 'italic' })),
  ]
  return screen({
    lines: [
      italic(t('catalog-trial', { name: entry.name, at: at + 1, count: notes.length })),
      '',
      isGrammar(note) && `📐 ${note.front}`,
      ...sideLines(isTurned ? promptWithFurigana(note, slot) : prompt.text),
      ...(isTurned ? ['', ...sideLines(answer.text, '→ '), ...details] : []),
    ],
    attachments: await attachmentsOf(context, (isTurned ? answer : prompt).media ?? []),
    buttons: [
      [
        isTurned
          ? primary(t('page-next'), actions.tryCard(entry.ref, at + 1, 'front'))
          : primary(t('button-show-answer'), actions.tryCard(entry.ref, at, 'back')),
      ],
      [back, { ...takeButton(context, entry), tone: undefined }],
    ],
  })
}

export function confirmForkScreen(context: DialogScope, { name, ref }: Entry): Screen {
  const { t } = context
  return confirmScreen(
    context,
    [bold(name), t('catalog-fork-ask')],
    primary(t('catalog-button-fork-yes'), actions.fork(ref)),
    actions.openListing(ref),
  )
}

function takeButton({ t }: DialogScope, { id, ref, isFollowed }: Entry): ActionButton {
  return id && isFollowed
    ? primary(t('catalog-button-study'), showDeck(id))
    : primary(t('catalog-button-follow'), actions.follow(ref))
}

function byline({ t }: DialogScope, { origin, author }: Entry): string {
  if (origin) return t('catalog-by-deckhand')
  return author ? t('catalog-by', { author }) : t('catalog-by-nobody')
}

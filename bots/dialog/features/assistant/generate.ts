import {
  DECK_REQUEST_LIMITS,
  type DeckRequest,
  EXAMPLE_STYLES,
  KINDS,
  LAST_DECK_REQUEST,
  LEVELS,
  parseDeckRequest,
  usualRequest,
} from '../../../../core/assistant/deck-request.ts'
import { LANGUAGES, usualLanguages } from '../../../../core/assistant/preferences.ts'
import { checkAssistant } from '../../../../core/flows/assistant/access.ts'
import { startDraft, updateDraft } from '../../../../core/importing/drafts/draft.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { refuse } from '../../../../core/refusal.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type DialogScope,
  type Feature,
  type FormSpec,
  type Invalid,
  onForm,
  onPress,
  type Reply,
  type Values,
} from '../../engine/feature.ts'
import { bold, button, checked, code, italic, primary, screen } from '../../widgets/compose.ts'
import { commandText, homeButton } from '../../widgets/navigation.ts'
import { languagesLine } from '../importing/preview.ts'
import * as actions from './actions.ts'
import { pickingScreen, startGenerating } from './drafting.ts'
import { pairForm, readPair } from './language-pair.ts'

const TITLE_CHARACTERS = 40

export const generating = {
  commands: [{ name: 'generate', argument: 'topic', isListed: ({ model }) => model !== undefined, run: generate }],

  actions: [
    onForm(actions.editRequest, { open: requestForm, submit: submitRequestForm }),
    onPress(actions.setKind, (context, kind) => change(context, { kind })),
    onPress(actions.setExamples, (context, examples) => change(context, { examples })),
    onPress(actions.generateDeck, submit),
  ],
} satisfies Feature

async function generate(context: DialogScope, text: string): Promise<Reply> {
  const refusal = await checkAssistant(context)
  if (refusal) return refusal
  if (!text) return change(context, usualRequest(context))
  if (text.length > DECK_REQUEST_LIMITS.topicCharacters) return takePassage(context, text)
  const { request, language } = parseDeckRequest(text, usualRequest(context), context.t.locale)
  if (request.count > DECK_REQUEST_LIMITS.count) return refuse('order-too-large', { limit: DECK_REQUEST_LIMITS.count })
  await setPreference(context, LAST_DECK_REQUEST, request)
  if (language) await setPreference(context, LANGUAGES, { ...(await usualLanguages(context)), front: language })
  return submit(context)
}

/** Text too long to be a topic is treated as a passage to pick cards from. */
async function takePassage(context: DialogScope, text: string): Promise<Reply> {
  const draft = await startDraft(context, { name: clipLine(text, TITLE_CHARACTERS), source: { kind: 'text', text } })
  await updateDraft(context, draft, { state: 'refused', refusal: { code: 'prose' } })
  return pickingScreen(context, draft)
}

async function submit(context: DialogScope): Promise<Reply> {
  const [request, languages] = [preferenceOf(context, LAST_DECK_REQUEST), await usualLanguages(context)]
  return request.topic && languages.front
    ? startGenerating(context, { from: 'topic', order: request, languages })
    : requestScreen(context)
}

async function change(context: DialogScope, changes: Partial<DeckRequest>): Promise<Screen> {
  await setPreference(context, LAST_DECK_REQUEST, { ...preferenceOf(context, LAST_DECK_REQUEST), ...changes })
  return requestScreen(context)
}

async function requestScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const { topic, level, count, kind, examples } = preferenceOf(context, LAST_DECK_REQUEST)
  const { front = null, back } = await usualLanguages(context)
  const isReady = topic !== '' && front !== null
  const option = (isChosen: boolean, key: string): string => checked(isChosen, t(key))
  const kinds = KINDS.map((each) => button(option(each === kind, `order-kind-${each}`), actions.setKind(each)))
  return screen({
    lines: [
      bold(t('order-title')),
      '',
      topic ? t('order-topic', { topic }) : t('order-needs-topic'),
      t('order-size', { count, level }),
      front !== null && languagesLine(context, { frontLanguage: front, backLanguage: back }),
      !!topic && !front && `👉 ${t('order-needs-language')}`,
      '',
      italic(t('order-shortcut')),
      code(`${commandText(context, 'generate')} ${t('order-example')}`),
    ],
    menu: {
      placeholder: t('order-examples'),
      options: EXAMPLE_STYLES.map((each) => ({
        label: option(each === examples, `order-examples-${each}`),
        payload: actions.setExamples(each),
      })),
    },
    buttons: [
      kinds.slice(0, 3),
      kinds.slice(3),
      [
        isReady && primary(t('button-place-order'), actions.generateDeck()),
        button(t('button-edit-order'), actions.editRequest(), { tone: isReady ? undefined : 'primary' }),
      ],
      [homeButton(context)],
    ],
  })
}

async function requestForm(context: DialogScope): Promise<FormSpec> {
  const { t } = context
  const { topic, level, count } = preferenceOf(context, LAST_DECK_REQUEST)
  return {
    title: t('order-title'),
    fields: [
      {
        name: 'topic',
        label: t('field-topic'),
        value: topic || undefined,
        maxLength: DECK_REQUEST_LIMITS.topicCharacters,
      },
      ...pairForm(context, await usualLanguages(context)).fields,
      { name: 'level', label: t('field-level'), hint: LEVELS.join(', '), value: level, maxLength: 2 },
      { name: 'count', label: t('field-card-count'), value: String(count), maxLength: 3 },
    ],
  }
}

async function submitRequestForm(context: DialogScope, values: Values): Promise<Screen | Invalid> {
  const { t } = context
  const level = LEVELS.find((known) => known === values('level').toUpperCase())
  if (!level) return { invalid: t('order-level-unknown') }
  const count = Number(values('count'))
  if (!Number.isInteger(count) || count < 1 || count > DECK_REQUEST_LIMITS.count) {
    return { invalid: t('form-whole-number', { field: t('field-card-count'), min: 1, max: DECK_REQUEST_LIMITS.count }) }
  }
  const languages = readPair(context, values)
  if ('invalid' in languages) return languages
  await setPreference(context, LANGUAGES, languages)
  return change(context, { topic: values('topic'), level, count })
}

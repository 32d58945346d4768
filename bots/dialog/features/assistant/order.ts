import {
  type DeckRequest,
  EXAMPLE_STYLES,
  KINDS,
  LEVELS,
  ORDER,
  ORDER_LIMITS,
  readOrder,
} from '../../../../core/assistant/order.ts'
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
import { commission, pickingScreen } from './drafting.ts'
import { pairForm, readPair } from './language-pair.ts'

const TITLE_CHARACTERS = 40

export const ordering = {
  commands: [{ name: 'generate', argument: 'topic', isListed: ({ model }) => model !== undefined, run: generate }],

  actions: [
    onForm(actions.editOrder, { open: orderForm, submit: takeOrderForm }),
    onPress(actions.setKind, (context, kind) => change(context, { kind })),
    onPress(actions.setExamples, (context, examples) => change(context, { examples })),
    onPress(actions.placeOrder, place),
  ],
} satisfies Feature

async function generate(context: DialogScope, text: string): Promise<Reply> {
  const refusal = await checkAssistant(context)
  if (refusal) return refusal
  if (!text) return orderScreen(context)
  if (text.length > ORDER_LIMITS.topicCharacters) return takePassage(context, text)
  const { order, language } = readOrder(text, preferenceOf(context, ORDER), context.t.locale)
  if (order.count > ORDER_LIMITS.count) return refuse('order-too-large', { limit: ORDER_LIMITS.count })
  await setPreference(context, ORDER, order)
  if (language) await setPreference(context, LANGUAGES, { ...(await usualLanguages(context)), front: language })
  return place(context)
}

/** What is too long for a topic is a text to pick cards from. */
async function takePassage(context: DialogScope, text: string): Promise<Reply> {
  const draft = await startDraft(context, { name: clipLine(text, TITLE_CHARACTERS), source: { kind: 'text', text } })
  await updateDraft(context, draft, { state: 'refused', refusal: { code: 'prose' } })
  return pickingScreen(context, draft)
}

async function place(context: DialogScope): Promise<Reply> {
  const [order, languages] = [preferenceOf(context, ORDER), await usualLanguages(context)]
  return order.topic && languages.front
    ? commission(context, { from: 'topic', order, languages })
    : orderScreen(context)
}

async function change(context: DialogScope, changes: Partial<DeckRequest>): Promise<Screen> {
  await setPreference(context, ORDER, { ...preferenceOf(context, ORDER), ...changes })
  return orderScreen(context)
}

async function orderScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const { topic, level, count, kind, examples } = preferenceOf(context, ORDER)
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
        isReady && primary(t('button-place-order'), actions.placeOrder()),
        button(t('button-edit-order'), actions.editOrder(), { tone: isReady ? undefined : 'primary' }),
      ],
      [homeButton(context)],
    ],
  })
}

async function orderForm(context: DialogScope): Promise<FormSpec> {
  const { t } = context
  const { topic, level, count } = preferenceOf(context, ORDER)
  return {
    title: t('order-title'),
    fields: [
      { name: 'topic', label: t('field-topic'), value: topic || undefined, maxLength: ORDER_LIMITS.topicCharacters },
      ...pairForm(context, await usualLanguages(context)).fields,
      { name: 'level', label: t('field-level'), hint: LEVELS.join(', '), value: level, maxLength: 2 },
      { name: 'count', label: t('field-card-count'), value: String(count), maxLength: 3 },
    ],
  }
}

async function takeOrderForm(context: DialogScope, values: Values): Promise<Screen | Invalid> {
  const { t } = context
  const level = LEVELS.find((known) => known === values('level').toUpperCase())
  if (!level) return { invalid: t('order-level-unknown') }
  const count = Number(values('count'))
  if (!Number.isInteger(count) || count < 1 || count > ORDER_LIMITS.count) {
    return { invalid: t('form-whole-number', { field: t('field-card-count'), min: 1, max: ORDER_LIMITS.count }) }
  }
  const languages = readPair(context, values)
  if ('invalid' in languages) return languages
  await setPreference(context, LANGUAGES, languages)
  return change(context, { topic: values('topic'), level, count })
}

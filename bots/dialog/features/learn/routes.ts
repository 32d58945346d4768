import { findTag, listTags } from '../../../../core/decks/tags.ts'
import { returnToRound } from '../../../../core/flows/play-round.ts'
import { setPreference } from '../../../../core/learners/preferences.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import {
  chooseLesson,
  LESSON_SIZE,
  type LessonChoice,
  lessonCards,
  lessonChoiceOf,
  lessonSource,
} from '../../../../core/study/lesson-plan.ts'
import { THOROUGH_LESSONS } from '../../../../core/study/preferences.ts'
import { startLesson, unfinishedLesson } from '../../../../core/study/rounds/lesson.ts'
import { clipLine } from '../../contract/fit.ts'
import { type DialogScope, type Feature, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { isDeckName, namedSelection, suggestDecks } from '../decks/selection.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { pickerScreen, proposalScreen, sourcesScreen } from './screens.ts'

const SUGGESTED_TAGS = 8

export const learn: Feature = {
  commands: [{ name: 'learn', argument: 'deck', suggest: suggestDecks, run }],

  actions: [
    onPress(actions.showProposal, proposalScreen),
    onPress(actions.learnDeck, (context, id) => propose(context, { deckIds: [id] })),
    onPress(actions.begin, async (context, replaced) => {
      const open = await unfinishedLesson(context)
      if (open && open.id !== replaced) return roundScreen(context, await returnToRound(context, open))
      const { size, picked } = lessonChoiceOf(context)
      const limitedTo = size || picked?.length ? undefined : await lessonSource(context)
      const position = await startLesson(context, await lessonCards(context), limitedTo)
      if (!position) return proposalScreen(context)
      await chooseLesson(context, { ...lessonChoiceOf(context), size: undefined, picked: undefined })
      return roundScreen(context, position)
    }),
    onPress(actions.setSize, (context, size) =>
      propose(context, { ...lessonChoiceOf(context), size, picked: undefined }),
    ),
    onForm(actions.askSize, {
      open: ({ t }) => ({
        title: t('form-lesson-title'),
        fields: [{ name: 'size', label: t('field-lesson-size', LESSON_SIZE), maxLength: 20 }],
      }),
      async submit(context, values) {
        const isTaken = await chooseLesson(context, {
          ...lessonChoiceOf(context),
          size: Number(values('size')),
          picked: undefined,
        })
        return isTaken ? proposalScreen(context) : { invalid: context.t('refused-lesson-size', LESSON_SIZE) }
      },
    }),

    onPress(actions.setThorough, async (context, isOn) => {
      await setPreference(context, THOROUGH_LESSONS, isOn === 1)
      return proposalScreen(context)
    }),

    onPress(actions.showSources, sourcesScreen),
    onPress(actions.includeDeck, async (context, id, isOn, page) => {
      const choice = lessonChoiceOf(context)
      await chooseLesson(context, { ...choice, deckIds: toggled(choice.deckIds, id, isOn), picked: undefined })
      return sourcesScreen(context, page)
    }),
    onForm(actions.askTag, {
      async open(context) {
        const { t } = context
        const { tag: value, deckIds } = lessonChoiceOf(context)
        const tags = await listTags(context, SUGGESTED_TAGS, deckIds?.length ? deckIds : undefined)
        const hint = clipLine(tags.join(', '), 100) || t('learn-no-tags')
        return {
          title: t('form-lesson-title'),
          fields: [{ name: 'tag', label: t('field-tag'), hint, value, optional: true, maxLength: 200 }],
        }
      },
      async submit(context, values) {
        const name = values('tag')
        const tag = name ? await findTag(context, name) : undefined
        if (name && !tag) return { invalid: context.t('refused-no-such-tag', { tag: name }) }
        return propose(context, { ...lessonChoiceOf(context), tag, picked: undefined })
      },
    }),

    onPress(actions.showPicker, pickerScreen),
    onPress(actions.pickNote, async (context, id, isOn, page) => {
      const choice = lessonChoiceOf(context)
      const isTaken = await chooseLesson(context, { ...choice, picked: toggled(choice.picked, id, isOn) })
      return isTaken ? pickerScreen(context, page) : refuse('lesson-size', LESSON_SIZE)
    }),
  ],
}

/** `/learn 20`, `/learn German`, `/learn 20 #food`. */
async function run(context: DialogScope, argument: string): Promise<Reply> {
  const isName = await isDeckName(context, argument)
  const [, size, name = ''] = (!isName && /^(-?\d+)(?:\s+(.*))?$/s.exec(argument)) || [argument, undefined, argument]
  const selection = await namedSelection(context, name)
  if (isRefusal(selection)) return selection
  return propose(context, {
    deckIds: selection.deckIds?.slice(),
    tag: selection.tag,
    size: size ? Number(size) : undefined,
  })
}

async function propose(context: DialogScope, choice: LessonChoice): Promise<Reply> {
  return (await chooseLesson(context, choice)) ? proposalScreen(context) : refuse('lesson-size', LESSON_SIZE)
}

function toggled<Id>(ids: readonly Id[] | undefined, id: Id, isOn: 0 | 1): Id[] {
  const others = (ids ?? []).filter((other) => other !== id)
  return isOn ? [...others, id] : others
}

import { setMarks } from '../../../../core/decks/marks.ts'
import { moveNotes } from '../../../../core/decks/move-notes.ts'
import { findTag, tagNotes, tagsOf, tidyTag, untagNotes } from '../../../../core/decks/tags.ts'
import { deleteNotes } from '../../../../core/decks/write-notes.ts'
import { type Chosen, changeView, chosenBy, selection, type Target } from '../../../../core/flows/notebook.ts'
import { isRefusal, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import { type Adjustment, adjustNotes } from '../../../../core/scheduling/holds.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { showNoteById } from '../decks/note-screens.ts'
import * as actions from './actions.ts'
import * as screens from './change-screens.ts'
import { tagField } from './filters.ts'
import { resultsScreen } from './results-screen.ts'

/** Each of these works on one note or on a selection. */
export const changeRoutes: ActionRoute[] = [
  onPress(actions.useSelection, (context, page) =>
    unlessRefused(selection(context), (chosen) => screens.changesScreen(context, chosen, page)),
  ),
  onPress(actions.showChanges, withChosen(screens.changesScreen)),
  onPress(actions.askPostpone, withChosen(screens.postponeScreen)),
  onPress(actions.askMove, withChosen(screens.moveScreen)),
  onPress(actions.askReset, withChosen(screens.confirmResetScreen)),
  onPress(actions.askDelete, withChosen(screens.confirmDeletionScreen)),

  onPress(actions.star, (context, target, page, isOn) =>
    change(context, target, page, isOn ? 'starred' : 'unstarred', async (ids) => {
      await setMarks(context, ids, { starred: isOn === 1 })
      return ids.length
    }),
  ),
  onPress(actions.hold, (context, target, page, how) => adjust(context, target, page, { change: how })),
  onPress(actions.postpone, (context, target, page, days) =>
    adjust(context, target, page, { change: 'postpone', days }),
  ),
  onPress(actions.reset, (context, target, page) => adjust(context, target, page, { change: 'reset' })),
  onPress(actions.move, (context, target, page, deckId) =>
    change(context, target, page, 'moved', (ids) => moveNotes(context, ids, deckId)),
  ),
  onPress(actions.remove, (context, target, page) =>
    change(context, target, page, 'deleted', (ids) => deleteNotes(context, ids)),
  ),

  onForm(actions.addTag, {
    open: withChosen(async (context) => ({ title: context.t('button-add-tag'), fields: [await tagField(context)] })),
    async submit(context, values, target, page) {
      const typed = tidyTag(values('tag'))
      if (!typed) return { invalid: context.t('form-needed', { field: context.t('field-note-tag') }) }
      // Tags match regardless of case, but not of accents.
      const known = await findTag(context, typed)
      const tag = known?.toLowerCase() === typed.toLowerCase() ? known : typed
      return change(context, target, page, 'tagged', (ids) => tagNotes(context, ids, tag))
    },
  }),
  onForm(actions.removeTag, {
    open: withChosen(async (context, chosen) => {
      const note = await screens.onlyNote(context, chosen)
      return { title: context.t('button-remove-tag'), fields: [await tagField(context, note && tagsOf(note))] }
    }),
    async submit(context, values, target, page) {
      const tag = await findTag(context, values('tag'))
      if (!tag) return { invalid: context.t('refused-no-such-tag', { tag: values('tag') }) }
      return change(context, target, page, 'untagged', (ids) => untagNotes(context, ids, tag))
    },
  }),
]

function withChosen<Rest extends unknown[], Result>(
  act: (context: DialogScope, chosen: Chosen, page: number, ...rest: Rest) => Promise<Result>,
): (context: DialogScope, target: Target, page: number, ...rest: Rest) => Promise<Result | Refusal> {
  return (context, target, page, ...rest) =>
    unlessRefused(chosenBy(context, target), (chosen) => act(context, chosen, page, ...rest))
}

function adjust(context: DialogScope, target: Target, page: number, adjustment: Adjustment): Promise<Reply> {
  return change(context, target, page, adjustment.change, (ids) => adjustNotes(context, ids, adjustment))
}

/** Goes back to the note or the list, under a line that says how many notes changed and how many did not. */
async function change(
  context: DialogScope,
  target: Target,
  page: number,
  outcome: string,
  apply: (ids: Chosen['ids']) => Promise<number | Refusal>,
): Promise<Reply> {
  const { t } = context
  const chosen = await chosenBy(context, target)
  if (isRefusal(chosen)) return chosen
  const count = await apply(chosen.ids)
  if (isRefusal(count)) return count
  if (typeof target === 'string') await changeView(context, { ticks: undefined })
  const note = typeof target === 'number' && (await showNoteById(context, target, page))
  const unchanged = chosen.ids.length - count
  return headed(
    [count > 0 && `✓ ${t(`changed-${outcome}`, { count })}`, unchanged > 0 && t('changed-not', { count: unchanged })],
    note && !isRefusal(note) ? note : await resultsScreen(context, page),
  )
}

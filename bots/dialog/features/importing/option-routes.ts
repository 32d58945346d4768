import { setColumnRole } from '../../../../core/importing/drafts/columns.ts'
import { type Draft, type DuplicateRule, setTarget, updateDraft } from '../../../../core/importing/drafts/draft.ts'
import { setSwapped } from '../../../../core/importing/drafts/edit-rows.ts'
import type { ColumnRole } from '../../../../core/readers/reading.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { type ActionRoute, onForm, onPress } from '../../engine/feature.ts'
import { languagesForm, nameField, readLanguages } from '../decks/deck-routes.ts'
import { startExport } from '../exporting/start.ts'
import * as actions from './actions.ts'
import {
  columnScreen,
  columnsScreen,
  duplicatesScreen,
  optionsScreen,
  pageOfColumn,
  targetsScreen,
} from './option-screens.ts'
import { draftScreen } from './screens.ts'
import { withOpenDraft } from './with-draft.ts'

const change = withOpenDraft(async (context, draft, changes: Partial<Draft>) => {
  await updateDraft(context, draft, changes)
  return draftScreen(context, draft)
})

export const optionRoutes: ActionRoute[] = [
  onPress(actions.draftOptions, withOpenDraft(optionsScreen)),
  onForm(actions.renameDraft, {
    open: withOpenDraft((context, { name }) => ({
      title: context.t('form-draft-name-title'),
      fields: [nameField(context, name)],
    })),
    submit: (context, values, id) => change(context, id, { name: values('name'), deckId: null }),
  }),
  onForm(actions.setLanguages, {
    open: withOpenDraft(languagesForm),
    submit(context, values, id) {
      const languages = readLanguages(context, values)
      return 'invalid' in languages ? languages : change(context, id, languages)
    },
  }),
  onPress(
    actions.setSides,
    withOpenDraft(async (context, draft, sides: string) => {
      await setSwapped(context, draft, sides === 'swapped')
      return draftScreen(context, draft)
    }),
  ),
  onPress(
    actions.downloadDraft,
    withOpenDraft((context, { id }) => startExport(context, { draftId: id, format: 'csv' })),
  ),

  onPress(actions.showTargets, withOpenDraft(targetsScreen)),
  onPress(
    actions.setTarget,
    withOpenDraft(
      async (context, draft, deckId?: DeckId) =>
        (await setTarget(context, draft, deckId)) ?? draftScreen(context, draft),
    ),
  ),
  onPress(actions.showDuplicates, withOpenDraft(duplicatesScreen)),
  onPress(actions.setDuplicates, (context, id, duplicates: DuplicateRule) => change(context, id, { duplicates })),

  onPress(actions.showColumns, withOpenDraft(columnsScreen)),
  onPress(actions.showColumn, withOpenDraft(columnScreen)),
  onPress(
    actions.setRole,
    withOpenDraft(async (context, draft, at: number, role: ColumnRole) => {
      await setColumnRole(context, draft, at, role)
      return columnsScreen(context, draft, pageOfColumn(at))
    }),
  ),
]

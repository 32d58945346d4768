import { findTag } from '../../../../core/decks/tags.ts'
import { changeView, NOTEBOOK, setView, tick, viewOf } from '../../../../core/flows/notebook.ts'
import { refuse } from '../../../../core/refusal.ts'
import { scheduleFitted } from '../../../../core/scheduling/fit-learner.ts'
import { type DialogScope, type Feature, onForm, onNews, onPress, type Reply } from '../../engine/feature.ts'
import * as actions from './actions.ts'
import { changeRoutes } from './change-routes.ts'
import { filterRoutes, narrow } from './filters.ts'
import { noteMedia } from './media.ts'
import { resultsScreen } from './results-screen.ts'

export const notebook: Feature = {
  ...noteMedia,
  commands: [{ name: 'search', argument: 'words', run: search }],

  actions: [
    onPress(actions.showResults, resultsScreen),
    onForm(actions.askQuery, {
      open(context) {
        const { t } = context
        const [label, hint, value] = [t('field-query'), t('field-query-hint'), viewOf(context).text]
        const field = { name: 'query', label, hint, value, optional: !!value, maxLength: NOTEBOOK.queryCharacters }
        return { title: t('form-search-title'), submitLabel: t('button-search'), fields: [field] }
      },
      submit: (context, values) => narrow(context, { text: values('query') }),
    }),
    onPress(actions.select, async (context, which, page) => {
      await changeView(context, { ticks: which === 'off' ? undefined : { all: which === 'all', ids: [] } })
      return resultsScreen(context, page)
    }),
    onPress(
      actions.tickNote,
      async (context, id, isOn, page) => (await tick(context, id, isOn === 1)) ?? resultsScreen(context, page),
    ),
    ...filterRoutes,
    ...changeRoutes,
    ...noteMedia.actions,
  ],

  news: [onNews(scheduleFitted, ({ t }, { reviews }) => t('schedule-fitted', { count: reviews }))],
}

/** `/search`, `/search hund`, `/search #food`. */
async function search(context: DialogScope, text: string): Promise<Reply> {
  if (text.length > NOTEBOOK.queryCharacters) return refuse('query-too-long', { limit: NOTEBOOK.queryCharacters })
  const tag = text.startsWith('#') ? await findTag(context, text) : undefined
  await setView(context, tag ? { tag } : { text })
  return resultsScreen(context, 0)
}

import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { isPdf } from '../../../../core/importing/drafts/file-kinds.ts'
import { settingsOf } from '../../../../core/importing/drafts/read-again.ts'
import { formatPageRanges, parsePageRanges } from '../../../../core/readers/pdf/page-range.ts'
import { NOT_FOUND } from '../../../../core/refusal.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type ActionRoute,
  type DialogScope,
  type FormSpec,
  type Invalid,
  onForm,
  onPress,
  type Reply,
} from '../../engine/feature.ts'
import { bold, button, checked, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { readAgainReply } from './screens.ts'
import { awaitAnswer } from './typed-answer.ts'
import { withUnsavedDraft } from './with-draft.ts'

const CHARACTERS = { pages: 100, title: 40 }

export const pageRoutes: ActionRoute[] = [
  onPress(
    actions.showPages,
    withUnsavedDraft(async (context, draft) => (isPdf(draft) ? pagesScreen(context, draft) : NOT_FOUND)),
  ),
  onForm(actions.typePages, {
    open: withUnsavedDraft((context, draft) => (isPdf(draft) ? pagesForm(context) : NOT_FOUND)),
    submit: (context, values, id) => withUnsavedDraft(takePages)(context, id, values('pages')),
  }),
  onPress(
    actions.pickSection,
    withUnsavedDraft(async (context, draft, at?: number) => {
      const pages = at === undefined ? undefined : draft.inspection?.sections?.[at]?.pages
      return isPdf(draft) && (pages || at === undefined) ? readPages(context, draft, pages) : NOT_FOUND
    }),
  ),
]

function pagesForm({ t }: DialogScope): FormSpec {
  const field = { name: 'pages', label: t('field-pages'), hint: t('field-pages-hint'), maxLength: CHARACTERS.pages }
  return { title: t('button-pages'), fields: [field] }
}

export async function pagesScreen(context: DialogScope, draft: Draft): Promise<Screen> {
  const { t } = context
  const { id } = draft
  const { pageCount, sections = [] } = draft.inspection ?? {}
  const chosen = settingsOf(draft).choice?.pages
  await awaitAnswer(context, pagesForm(context), actions.typePages(id))
  const options = sections.map(({ title, pages }, at) => ({
    label: checked(pages === chosen, `${clipLine(title, CHARACTERS.title)} · ${pages}`),
    payload: actions.pickSection(id, at),
  }))
  return screen({
    lines: [
      bold(draft.name),
      pageCount !== undefined && t('pages-count', { count: pageCount }),
      chosen ? t('draft-pages', { pages: chosen }) : undefined,
      '',
      t(options.length > 0 ? 'pages-or-section-ask' : 'pages-ask'),
    ],
    menu: { placeholder: t('pages-sections'), options },
    buttons: [
      [
        primary(t('button-type-pages'), actions.typePages(id)),
        !!chosen && button(t('button-all-pages'), actions.pickSection(id)),
      ],
      [backButton(context, actions.showDraft(id))],
    ],
  })
}

export async function takePages(context: DialogScope, draft: Draft, typed: string): Promise<Reply | Invalid> {
  const ranges = parsePageRanges(typed.slice(0, CHARACTERS.pages))
  if (!ranges) return { invalid: context.t('pages-unknown') }
  const pageCount = draft.inspection?.pageCount
  if (pageCount && ranges.some(({ from }) => from > pageCount))
    return { invalid: context.t('unread-no-such-pages', { pageCount }) }
  return readPages(context, draft, formatPageRanges(ranges))
}

/** Other pages may have another layout. */
function readPages(context: DialogScope, draft: Draft, pages: string | undefined): Promise<Reply> {
  return readAgainReply(context, draft, { choice: { ...settingsOf(draft).choice, layout: undefined, pages } })
}

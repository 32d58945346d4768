import { type MyGroup, may } from '../../../../core/groups/group.ts'
import { pageOf } from '../../../../core/paging.ts'
import { openWork, pastWork } from '../../../../core/teaching/work.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { openGroup } from '../groups/actions.ts'
import * as actions from './actions.ts'
import { workFacts } from './text.ts'

const WORK_A_PAGE = 6

/** The teacher's list goes on with past work, whose reports are kept. */
export async function workListScreen(context: DialogScope, group: MyGroup, index = 0): Promise<Screen> {
  const { t } = context
  const isTeacher = may(group, 'set-work')
  const open = await openWork(context, group.id)
  const past = isTeacher ? await pastWork(context, group.id) : []
  const page = pageOf([...open, ...past], index, WORK_A_PAGE)
  const options = page.items.map((work) => ({
    label: `${open.includes(work) ? '' : '✓ '}${t('work-line', workFacts(t, work))}`,
    payload: actions.openWork(work.id),
  }))
  return screen({
    lines: [
      bold(t('work-list-title', { group: group.name })),
      ...open.map((work) => `• ${t('work-line', workFacts(t, work))}`),
      open.length === 0 && t('work-list-none'),
      isTeacher && open.length === 0 && t('work-list-how'),
    ],
    menu: { placeholder: t('work-choose'), options },
    buttons: [
      pager(t, page, (at) => actions.showWork(group.id, at)),
      [isTeacher && primary(t('work-button-new'), actions.newWork(group.id))],
      [backButton(context, openGroup(group.id))],
    ],
  })
}

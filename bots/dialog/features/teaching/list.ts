import { type MyGroup, may } from '../../../../core/groups/group.ts'
import { openWork, pastWork } from '../../../../core/teaching/work.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { openGroup } from '../groups/actions.ts'
import * as actions from './actions.ts'
import { workFacts } from './text.ts'

/** The teacher's list goes on with past work, whose reports are kept. */
export async function workListScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { t } = context
  const isTeacher = may(group, 'set-work')
  const open = await openWork(context, group.id)
  const past = isTeacher ? await pastWork(context, group.id) : []
  const options = [...open, ...past].map((work) => ({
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
      [isTeacher && primary(t('work-button-new'), actions.newWork(group.id))],
      [backButton(context, openGroup(group.id))],
    ],
  })
}

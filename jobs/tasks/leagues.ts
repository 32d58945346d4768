import { createHash } from 'node:crypto'
import { summaryPicture } from '../../bots/dialog/features/leagues/summary.ts'
import { renderInChild } from '../../bots/pictures/render.ts'
import { storeMedia } from '../../core/decks/media-store.ts'
import { chatsOf } from '../../core/groups/chats.ts'
import { findGroup } from '../../core/groups/group.ts'
import { drawSummary } from '../../core/leagues/job-kinds.ts'
import { postSummary, summaryOf } from '../../core/leagues/summary.ts'
import { inScope } from '../../core/scope.ts'
import { defineTask, type Task } from './task.ts'

export const leaguesTasks: Task[] = [
  defineTask(drawSummary, {
    async run({ core }, week) {
      const subject = await inScope(core, async (scope) => {
        const group = await findGroup(scope, week.groupId)
        const hasChat = group && (await chatsOf(scope, group.id)).length > 0
        const summary = hasChat && (await summaryOf(scope, group, week.monday))
        return group && summary && { group, summary }
      })
      if (!subject) return
      const { group, summary } = subject
      const drawn = await renderInChild('league', summaryPicture(group, summary))
      await inScope(core, async (scope) => {
        if (!drawn) return postSummary(scope, week)
        const hash = createHash('sha256').update(drawn.png).digest('hex')
        await storeMedia(scope, [{ hash, bytes: drawn.png, kind: 'picture', mimeType: 'image/png' }])
        const unspelt = drawn.unspelt.flatMap((at) => summary.rows[at]?.row.learnerId ?? [])
        await postSummary(scope, { ...week, picture: { hash, table: group.rules.table, unspelt } })
      })
    },
    failed: ({ core }, week) => inScope(core, (scope) => postSummary(scope, week)),
  }),
]

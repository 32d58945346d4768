import { askerOf } from '../../../core/importing/drafts/uploads.ts'
import { type ExportRequest, writeExport } from '../../../core/importing/export/errands.ts'
import { startTask } from '../../../core/learners/errands.ts'
import { screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import type { Screen } from '../screen.ts'

export async function startExport(context: Context, request: ExportRequest): Promise<Screen> {
  await startTask(context, writeExport, request, { asker: askerOf(context) })
  return screen({ lines: [`⏳ ${context.t('export-working')}`] })
}

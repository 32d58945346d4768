import { type ExportRequest, writeExport } from '../../../../core/importing/export/job-kinds.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { screen } from '../../widgets/compose.ts'

export async function startExport(context: DialogScope, request: ExportRequest): Promise<Screen> {
  await startTask(context, writeExport, request, { asker: askerOf(context) })
  return screen({ lines: [`⏳ ${context.t('export-working')}`] })
}

import { z } from 'zod'
import { loadAlarm } from '../../../../core/alarms/alarm-store.ts'
import {
  CODE_LIMITS,
  type Code,
  deleteCode,
  listCodes,
  loadCode,
  makeCode,
  renameCode,
  requireCode,
  ringsAwaitingCode,
} from '../../../../core/alarms/codes.ts'
import {
  codeDrawn,
  codePhotoRead,
  drawCode,
  type PhotoPurpose,
  readCodePhoto,
} from '../../../../core/alarms/job-kinds.ts'
import { loadRinging } from '../../../../core/alarms/ringing.ts'
import { setPendingForm } from '../../../../core/learners/accounts.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import { isRefusal, NOT_FOUND, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import { type AlarmId, alarmId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { RemoteFile } from '../../contract/port.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type ActionRoute,
  type DialogScope,
  type NoticeRoute,
  onForm,
  onNotice,
  onPress,
  type Reply,
  warning,
} from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { headed, screen } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { codeScreen, codeStepScreen, codesScreen } from './code-screens.ts'
import { ringScreen } from './ring-routes.ts'

/** Stored in `accounts.pendingForm`, so that any other action ends the wait. */
const awaitedCode = z.object({ codeFor: alarmId })

const PICTURE_NAME = /\.(jpe?g|png|webp|gif|bmp|heic|avif)$/i

export const codeActions: ActionRoute[] = [
  onPress(actions.showCodes, showCodes),
  onPress(actions.tickCode, (context, id, codeId, on) =>
    unlessRefused(requireCode(context, id, codeId, on === 1), (alarm) => codesScreen(context, alarm)),
  ),
  onPress(actions.addCode, (context, id) => unlessRefused(loadAlarm(context, id), () => askForPhoto(context, id))),
  onPress(actions.makeCode, async (context, id, had) => {
    if ((await listCodes(context)).length !== had) return showCodes(context, id)
    return unlessRefused(makeCode(context, id, await freeName(context)), (code) => print(context, id, code))
  }),
  onPress(actions.showCode, (context, id, codeId) =>
    unlessRefused(loadCode(context, codeId), (code) => codeScreen(context, id, code)),
  ),
  onPress(actions.printCode, (context, id, codeId) =>
    unlessRefused(loadCode(context, codeId), (code) => print(context, id, code)),
  ),
  onForm(actions.renameCode, {
    open: (context, _id, codeId) =>
      unlessRefused(loadCode(context, codeId), ({ name }) => ({
        title: context.t('button-code-rename'),
        fields: [
          { name: 'name', label: context.t('alarm-field-code'), value: name, maxLength: CODE_LIMITS.nameCharacters },
        ],
      })),
    async submit(context, values, id, codeId) {
      await renameCode(context, codeId, values('name'))
      return showCodes(context, id)
    },
  }),
  onPress(actions.deleteCode, async (context, id, codeId) => {
    await deleteCode(context, codeId)
    return showCodes(context, id)
  }),
]

export const codeNotices: NoticeRoute[] = [
  onNotice(codePhotoRead, async (context, { purpose, refusal }) => {
    const { t } = context
    const next = await afterPhoto(context, purpose, refusal !== undefined)
    const head = refusal ? warning(context, refusal) : `✅ ${t('alarm-code-read')}`
    return isRefusal(next) ? undefined : headed([head], next)
  }),
  onNotice(codeDrawn, async (context, { alarmId: id, hash }) => ({
    ...codeStepScreen(context, id, context.t(hash ? 'alarm-code-print' : 'alarm-code-not-drawn')),
    attachments: await attachmentsOf(context, hash ? [{ hash, kind: 'picture' }] : []),
  })),
]

/** Any other file, and a photo at any other time, is left for the importer. */
export async function takeCodePhoto(
  context: DialogScope,
  file: RemoteFile,
  caption: string,
): Promise<Reply | undefined> {
  const isPicture = file.mimeType?.startsWith('image/') || PICTURE_NAME.test(file.name)
  const purpose = isPicture && (await purposeOfPhoto(context, caption))
  if (!purpose) return undefined
  await startTask(context, readCodePhoto, { handle: file.handle, purpose }, { asker: askerOf(context) })
  return screen({ lines: [`🔍 ${context.t('alarm-code-reading')}`] })
}

async function purposeOfPhoto(context: DialogScope, caption: string): Promise<PhotoPurpose | undefined> {
  const awaited = awaitedCode.safeParse(context.account.pendingForm).data
  if (awaited) {
    return {
      alarmId: awaited.codeFor,
      name: clipLine(caption, CODE_LIMITS.nameCharacters) || (await freeName(context)),
    }
  }
  const [waiting] = await ringsAwaitingCode(context)
  return waiting && { ringId: waiting.ringId }
}

function afterPhoto(context: DialogScope, purpose: PhotoPurpose, failed: boolean): Promise<Screen | Refusal> {
  if ('ringId' in purpose)
    return unlessRefused(loadRinging(context, purpose.ringId), (ringing) => ringScreen(context, ringing))
  return unlessRefused(loadAlarm(context, purpose.alarmId), (alarm) =>
    failed ? askForPhoto(context, alarm.id) : codesScreen(context, alarm),
  )
}

function showCodes(context: DialogScope, id: AlarmId): Promise<Reply> {
  return unlessRefused(loadAlarm(context, id), (alarm) => codesScreen(context, alarm))
}

async function askForPhoto(context: DialogScope, id: AlarmId): Promise<Screen> {
  await setPendingForm(context, { codeFor: id })
  return codeStepScreen(context, id, `📷 ${context.t('alarm-code-ask')}`)
}

async function print(context: DialogScope, id: AlarmId, { printable }: Code): Promise<Reply> {
  if (printable === null) return NOT_FOUND
  await startTask(context, drawCode, { alarmId: id, text: printable }, { asker: askerOf(context) })
  return screen({ lines: [context.t('alarm-code-drawing')] })
}

async function freeName(context: DialogScope): Promise<string> {
  const taken = (await listCodes(context)).map(({ name }) => name)
  for (let number = 1; ; number++) {
    const name = context.t('alarm-code-name', { number })
    if (!taken.includes(name)) return name
  }
}

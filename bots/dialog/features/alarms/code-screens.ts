import type { Alarm } from '../../../../core/alarms/alarm-store.ts'
import { CODE_LIMITS, type Code, listCodes } from '../../../../core/alarms/codes.ts'
import type { AlarmId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { tickButtons, tickLines } from '../../widgets/tick-list.ts'
import * as actions from './actions.ts'
import { alarmName } from './alarm-text.ts'

export async function codesScreen(context: DialogScope, alarm: Alarm): Promise<Screen> {
  const { t } = context
  const { id, codeIds } = alarm
  const codes = await listCodes(context)
  const rows = codes.map((code) => {
    const isOn = codeIds.includes(code.id)
    return { text: code.name, isOn, payload: actions.tickCode(id, code.id, isOn ? 0 : 1) }
  })
  return screen({
    lines: [
      bold(`⏰ ${alarmName(alarm)}`),
      t('alarm-codes-about'),
      '',
      ...tickLines(rows, 0),
      codes.length > 0 && italic(t('alarm-codes-limits', CODE_LIMITS)),
    ],
    menu: {
      placeholder: t('alarm-codes-choose'),
      options: codes.map((code) => ({ label: `✏️ ${code.name}`, payload: actions.showCode(id, code.id) })),
    },
    buttons: [
      ...tickButtons(rows, 0),
      codes.length < CODE_LIMITS.perLearner && [
        button(t('button-code-add'), actions.addCode(id)),
        button(t('button-code-make'), actions.makeCode(id, codes.length)),
      ],
      [backButton(context, actions.showAlarm(id))],
    ],
  })
}

export function codeScreen(context: DialogScope, alarmId: AlarmId, { id, name, printable }: Code): Screen {
  const { t } = context
  return screen({
    lines: [bold(`📷 ${name}`), t('alarm-code-about')],
    buttons: [
      [
        button(t('button-code-rename'), actions.renameCode(alarmId, id)),
        printable !== null && button(t('button-code-print'), actions.printCode(alarmId, id)),
      ],
      [
        backButton(context, actions.showCodes(alarmId)),
        danger(t('button-alarm-delete'), actions.deleteCode(alarmId, id)),
      ],
    ],
  })
}

/** One line, and the way back to the alarm's codes. */
export function codeStepScreen(context: DialogScope, alarmId: AlarmId, line: string): Screen {
  return screen({ lines: [line], buttons: [[backButton(context, actions.showCodes(alarmId))]] })
}

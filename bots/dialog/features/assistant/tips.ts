import { z } from 'zod'
import { tipWritten } from '../../../../core/assistant/job-kinds.ts'
import { lastActionMs } from '../../../../core/assistant/last-action.ts'
import {
  editTip,
  keepTip,
  loadTip,
  TIP_CHARACTERS,
  TIP_FIELDS,
  TIP_KINDS,
  type Tip,
} from '../../../../core/assistant/tips.ts'
import { hasLeftWait, leaveWait } from '../../../../core/assistant/waits.ts'
import { loadNote } from '../../../../core/decks/notes.ts'
import { requestTip, tipSubject } from '../../../../core/flows/assistant/in-round.ts'
import { type RoundStep, returnToRound } from '../../../../core/flows/play-round.ts'
import { isRefusal, NOT_FOUND, type NotFound, unlessRefused } from '../../../../core/refusal.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import { roundId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onForm, onNotice, onPress, warning } from '../../engine/feature.ts'
import { action } from '../../engine/payload.ts'
import { bold, button, headed, inRows, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { noteLine } from '../decks/note-text.ts'
import { resume } from '../round/actions.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'

/** The waiting screen's only button, so it is known whether that screen is still there to be replaced. */
const stopWaiting = action('ai.unwait', roundId, z.int())

/** What the model can say about a card once its answer has been seen. */
export const tips = {
  actions: [
    onPress(actions.showTips, (context, id, step) => menuScreen(context, { id, step })),
    onPress(actions.askTip, async (context, id, step, kind) => {
      const back = backButton(context, stopWaiting(id, await lastActionMs(context)))
      const working = screen({ lines: [`⏳ ${context.t('tip-coming')}`], buttons: [[back]] })
      return (await requestTip(context, { id, step }, kind)) ?? working
    }),
    onPress(stopWaiting, async (context, id, act) => {
      await leaveWait(context, act)
      return unlessRefused(loadRound(context, id), async (round) =>
        roundScreen(context, await returnToRound(context, round)),
      )
    }),
    onForm(actions.editTip, {
      open: (context, _id, _step, tipId) =>
        unlessRefused(loadTip(context, tipId), (tip) => ({
          title: context.t(`tip-${tip.kind}`),
          fields: fieldsOf(tip).map((name, _at, all) => ({
            name,
            label: context.t(`tip-field-${name}`),
            value: tip.fields[name] || undefined,
            optional: all.length > 1,
            multiline: all.length === 1,
            maxLength: TIP_CHARACTERS,
          })),
        })),
      submit: (context, values, id, step, tipId) =>
        unlessRefused(loadTip(context, tipId), async (tip) => {
          const fields = Object.fromEntries(fieldsOf(tip).map((name) => [name, values(name)]))
          return tipScreen(context, { id, step }, await editTip(context, tip, fields))
        }),
    }),
    onPress(actions.keepTip, (context, id, step, tipId) =>
      unlessRefused(loadTip(context, tipId), (tip) =>
        unlessRefused(keepTip(context, tip), (kept) => tipScreen(context, { id, step }, kept)),
      ),
    ),
  ],

  notices: [
    onNotice(tipWritten, async (context, { at, act, tip }) => {
      if (hasLeftWait(context, act)) return undefined
      const shown = isRefusal(tip)
        ? await unlessRefused(menuScreen(context, at), (menu) => headed([warning(context, tip)], menu))
        : await unlessRefused(loadTip(context, tip), (found) => tipScreen(context, at, found))
      if (!isRefusal(shown)) return shown
      const { t } = context
      return screen({ lines: [t('tip-too-late')], buttons: [[button(t('button-continue'), resume(at.id))]] })
    }),
  ],
} satisfies Feature

function fieldsOf({ fields }: Tip): (typeof TIP_FIELDS)[number][] {
  return TIP_FIELDS.filter((name) => name in fields)
}

async function menuScreen(context: DialogScope, { id, step }: RoundStep): Promise<Screen | NotFound> {
  const { t } = context
  const subject = await tipSubject(context, { id, step })
  if (!subject) return NOT_FOUND
  const kinds = TIP_KINDS.filter((kind) => kind !== 'mistake' || subject.mistake)
  return screen({
    lines: [bold(noteLine(subject.note)), t('tips-ask')],
    buttons: [
      ...inRows(
        kinds.map((kind) => button(t(`tip-${kind}`), actions.askTip(id, step, kind))),
        2,
      ),
      [backButton(context, resume(id))],
    ],
  })
}

async function tipScreen(context: DialogScope, { id, step }: RoundStep, tip: Tip): Promise<Screen | NotFound> {
  const { t } = context
  const note = await loadNote(context, tip.noteId)
  if (isRefusal(note)) return note
  const names = fieldsOf(tip)
  const lines = names.flatMap((name) => {
    const text = tip.fields[name]
    if (!text) return []
    return names.length > 1 ? t('tip-labelled', { label: t(`tip-field-${name}`), text }) : text
  })
  return screen({
    lines: [
      bold(noteLine(note)),
      '',
      ...lines,
      '',
      tip.isKept ? `✅ ${t('tip-kept')}` : italic(t('assistant-may-err')),
    ],
    buttons: [
      !tip.isKept && [
        primary(t('button-keep-tip'), actions.keepTip(id, step, tip.id)),
        button(t('button-edit'), actions.editTip(id, step, tip.id)),
      ],
      [button(t('button-more-tips'), actions.showTips(id, step)), button(t('button-continue'), resume(id))],
    ],
  })
}

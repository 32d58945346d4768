import { beginInChat, beginInSetupChat, choose } from '../../../../core/flows/set-up-group.ts'
import { assignDeck, type DeckChoice } from '../../../../core/groups/assign.ts'
import { greeting } from '../../../../core/groups/greeting.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import { type Draft, latestDraft, loadDraft } from '../../../../core/importing/drafts/draft.ts'
import { requestSaveOrUndo } from '../../../../core/importing/drafts/save-step.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type DraftId, draftId, type GroupId, groupId } from '../../../../db/ids.ts'
import { HOUR_MS, later } from '../../../../lib/clock.ts'
import { type DialogScope, type Feature, onChatNotice, onPress, type Reply } from '../../engine/feature.ts'
import { bold, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { weekdaysIn } from '../../widgets/weekdays.ts'
import { listGroups, newGroup } from '../groups/actions.ts'
import { isInPublic } from '../groups/audience.ts'
import { changedScreen, draftScreen } from '../importing/screens.ts'
import * as actions from './actions.ts'
import { takeChatFile } from './entries.ts'
import { greetingScreen, presetButtons, presetLines } from './greeting.ts'
import { checklistScreen } from './screens.ts'
import { afterChoice, finishedScreen, stepScreen } from './steps.ts'
import { takeTyped, typedRoutes } from './typed.ts'

/** A draft that was touched this shortly before is taken to be meant for the group. */
const RECENT_DRAFT_MS = 2 * HOUR_MS

export const setup: Feature = {
  chatNotices: [onChatNotice(greeting, (context, { locale }) => greetingScreen(context, locale))],
  groupFile: takeChatFile,
  text: takeTyped,

  links: {
    setup(context, rest) {
      const id = groupId.safeParse(Number(rest)).data
      return id ? resume(context, id) : NOT_FOUND
    },
    draft(context, rest) {
      const id = draftId.safeParse(Number(rest)).data
      return id ? unlessRefused(loadDraft(context, id), (draft) => draftScreen(context, draft)) : NOT_FOUND
    },
  },

  actions: [
    onPress(
      actions.beginHere,
      (context, preset) =>
        context.chat.kind === 'group'
          ? unlessRefused(beginInChat(context, context, preset, defaultName(context)), ({ id }) =>
              inPrivate(context, id),
            )
          : NOT_FOUND,
      { inGroups: true, asksAdmin: true },
    ),
    onPress(actions.beginWithDeck, (context, preset, deck) =>
      unlessRefused(beginInSetupChat(context, preset, defaultName(context)), ({ id }) =>
        afterChoice(context, id, { deck }),
      ),
    ),
    onPress(actions.saveAndBegin, (context, preset, draft) =>
      unlessRefused(beginInSetupChat(context, preset, defaultName(context)), ({ id }) => saveFor(context, id, draft)),
    ),
    onPress(actions.askPreset, (context) =>
      screen({
        lines: [bold(context.t('setup-new-title')), ...presetLines(context.t)],
        buttons: [...presetButtons(context.t, newGroup).map((each) => [each]), [backButton(context, listGroups())]],
      }),
    ),
    onPress(actions.showSetup, show, { inGroups: true }),
    onPress(actions.pickDeck, pickDeck),
    onPress(actions.saveForGroup, saveFor),
    onPress(actions.pickSchedule, (context, id, days, time) =>
      afterChoice(context, id, { schedule: days === 0 ? null : { weekdays: weekdaysIn(days), time } }),
    ),
    onPress(actions.pickZone, (context, id, timeZone) => afterChoice(context, id, { timeZone })),
    onPress(actions.chooseAgain, (context, id, part) =>
      unlessRefused(choose(context, id, { [part]: undefined }), (group) =>
        group.setup && part === 'deck' ? checklistScreen(context, group, group.setup) : stepScreen(context, group),
      ),
    ),
    onPress(actions.finish, (context, id) =>
      unlessRefused(choose(context, id), (group) =>
        group.setup?.hasZone ? finishedScreen(context, id) : stepScreen(context, group),
      ),
    ),
    ...typedRoutes,
  ],
}

function defaultName({ t }: DialogScope): string {
  return t('group-default-name')
}

function inPrivate({ t }: DialogScope, id: GroupId): Reply {
  return { follow: `setup_${id}`, toast: t('setup-in-private') }
}

/** Everyone in the chat sees this button. */
async function show(context: DialogScope, id: GroupId, page: number): Promise<Reply> {
  const group = await loadGroup(context, id, 'change-rules')
  if (isRefusal(group)) return group === NOT_FOUND ? refuse('group-role', { needed: 'owner' }) : group
  if (isInPublic(context)) return inPrivate(context, id)
  return unlessRefused(choose(context, id), (present) => stepScreen(context, present, page))
}

/** An offer to study a deck with the group may be taken up after the set-up has finished with another. */
function pickDeck(context: DialogScope, id: GroupId, deck: DeckChoice): Promise<Reply> {
  return unlessRefused(loadGroup(context, id, 'change-rules'), ({ setup: open }) =>
    open
      ? afterChoice(context, id, { deck })
      : unlessRefused(assignDeck(context, id, deck), (group) => stepScreen(context, group)),
  )
}

/** A file that was given first comes first. */
function resume(context: DialogScope, id: GroupId): Promise<Reply> {
  return unlessRefused(choose(context, id), async (group) => {
    const draft = group.setup && (await recentDraft(context))
    return draft ? draftScreen(context, draft) : stepScreen(context, group)
  })
}

async function recentDraft(context: DialogScope): Promise<Draft | undefined> {
  const draft = (await latestDraft(context, 'waiting')) ?? (await latestDraft(context, 'open'))
  return draft && draft.touchedAt > later(context.now, -RECENT_DRAFT_MS) ? draft : undefined
}

async function saveFor(context: DialogScope, id: GroupId, saved: DraftId): Promise<Reply> {
  const draft = await loadDraft(context, saved)
  if (isRefusal(draft)) return draft
  if (draft.state === 'saved' && draft.deckId) return afterChoice(context, id, { deck: draft.deckId })
  return unlessRefused(choose(context, id, { draftId: draft.id }), async () =>
    changedScreen(context, draft, { refusal: await requestSaveOrUndo(context, draft, 'saving') }),
  )
}

import { loadDeck } from '../../../../core/decks/decks.ts'
import { starterDeck } from '../../../../core/decks/starter.ts'
import { decksToOffer } from '../../../../core/flows/set-up-group.ts'
import type { MyGroup } from '../../../../core/groups/group.ts'
import type { Setup } from '../../../../core/groups/setup.ts'
import { formatTimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { pageOf } from '../../../../core/paging.ts'
import { DRILL_LIMITS } from '../../../../core/quizzes/drills/drill.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, inRows, italic, pager, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { bitsOf, MONDAY_TO_FRIDAY } from '../../widgets/weekdays.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import { drillText, ruleText } from '../groups/rule-text.ts'
import * as actions from './actions.ts'

const DECKS_A_PAGE = 5

const WEEKDAYS = { key: 'group-button-weekdays', days: bitsOf(MONDAY_TO_FRIDAY) }
const DAILY = { key: 'group-button-daily', days: bitsOf([...MONDAY_TO_FRIDAY, 6, 7]) }
const AT_WORK = [
  { ...WEEKDAYS, hour: 9 },
  { ...WEEKDAYS, hour: 11 },
  { ...WEEKDAYS, hour: 14 },
]
const AFTER_HOURS = [
  { ...WEEKDAYS, hour: 9 },
  { ...WEEKDAYS, hour: 17 },
  { ...DAILY, hour: 19 },
]

/** From west to east. Any other is typed. UTC is left out: it matches a city's clock only until that changes. */
const ZONES = [
  ...[
    'America/Los_Angeles',
    'America/Denver',
    'America/Chicago',
    'America/New_York',
    'America/Sao_Paulo',
    'Europe/London',
  ],
  ...['Europe/Berlin', 'Europe/Moscow', 'Asia/Kolkata', 'Asia/Ho_Chi_Minh', 'Asia/Shanghai', 'Asia/Tokyo'],
]

/** Where nothing can be typed, another place takes a form and so a step more. These cover most other clocks. */
const MORE_ZONES = [
  ...['Pacific/Honolulu', 'America/Anchorage', 'America/Phoenix', 'America/Mexico_City', 'America/Bogota'],
  ...['America/Halifax', 'America/Caracas', 'America/Santiago', 'Africa/Accra', 'Africa/Lagos'],
  ...['Europe/Athens', 'Africa/Cairo', 'Africa/Johannesburg', 'Asia/Jerusalem', 'Asia/Tehran'],
  ...['Asia/Dubai', 'Asia/Karachi', 'Asia/Kathmandu', 'Asia/Dhaka', 'Asia/Singapore'],
  ...['Australia/Adelaide', 'Australia/Brisbane', 'Pacific/Auckland'],
]

/** Gives its place to the group's present zone, if that is none of the others. */
const LAST_ZONE = 'Australia/Sydney'

/** What is chosen and what is not, with the buttons for all that is open, so that either can come first. */
export async function checklistScreen(context: DialogScope, group: MyGroup, setup: Setup, index = 0): Promise<Screen> {
  const { t } = context
  const { id } = group
  const [needsDeck, needsSchedule] = [setup.deck === undefined, setup.schedule === undefined]
  const page = pageOf(needsDeck ? await decksToOffer(context) : [], index, DECKS_A_PAGE)
  const times = (group.rules.preset === 'workplace' ? AT_WORK : AFTER_HOURS).map(({ key, days, hour }) =>
    button(`${t(key)} ${formatTimeOfDay(hour * 60)}`, actions.pickSchedule(id, days, hour * 60)),
  )
  return screen({
    lines: await choiceLines(context, group, setup),
    menu: deckMenu(t, page.items, (deckId) => actions.pickDeck(id, deckId)),
    buttons: [
      pager(t, page, (at) => actions.showSetup(id, at)),
      ...(needsSchedule
        ? inRows([...times, button(t('group-button-other-time'), actions.typeSchedule(id))], 2)
        : [[!needsDeck && primary(t('setup-button-start'), actions.finish(id))]]),
      [
        needsDeck
          ? button(t('group-button-starter'), actions.pickDeck(id, 'starter'))
          : button(t('setup-button-other-deck'), actions.chooseAgain(id, 'deck')),
        needsSchedule
          ? button(t('setup-button-no-schedule'), actions.pickSchedule(id, 0, 0))
          : button(t('setup-button-other-schedule'), actions.chooseAgain(id, 'schedule')),
      ],
    ],
  })
}

export async function zoneScreen(context: DialogScope, group: MyGroup, setup: Setup): Promise<Screen> {
  const { t, now, abilities } = context
  const { id, rules } = group
  const zoneButton = (zone: string) =>
    button(`${placeName(zone)} ${formatTimeOfDay(timeOfDayAt(now, zone))}`, actions.pickZone(id, zone))
  return screen({
    lines: [
      ...(await choiceLines(context, group, setup)),
      `▫️ ${t('setup-zone-ask')}`,
      abilities.typing && italic(t('setup-zone-type')),
    ],
    menu: abilities.typing ? undefined : { placeholder: t('setup-more-places'), options: MORE_ZONES.map(zoneButton) },
    buttons: [
      // The menu takes one of the five rows.
      ...inRows(ZONES.map(zoneButton), abilities.typing ? 3 : 4),
      [
        zoneButton([...ZONES, 'UTC'].includes(rules.timeZone) ? LAST_ZONE : rules.timeZone),
        button(t('setup-button-other-place'), actions.typeZone(id)),
        setup.deck !== undefined && button(t('setup-button-other-deck'), actions.chooseAgain(id, 'deck')),
      ],
    ],
  })
}

async function choiceLines(context: DialogScope, group: MyGroup, setup: Setup): Promise<ScreenSpec['lines']> {
  const { t, abilities } = context
  const { name, rules } = group
  const { schedule } = setup
  const deck = await deckName(context, setup)
  const cards = schedule?.cards ?? (rules.preset === 'workplace' ? DRILL_LIMITS.usualCards : undefined)
  return [
    bold(t('setup-title', { name })),
    rules.preset && italic(t(`setup-about-${rules.preset}`)),
    '',
    deck ? `✅ ${t('setup-deck-chosen', { name: deck })}` : `▫️ ${askForFile(context)}`,
    schedule === undefined
      ? `▫️ ${t('setup-schedule-ask')}`
      : `✅ ${schedule && cards ? drillText(t, schedule, cards) : ruleText(t, 'studyTime', schedule)}`,
    schedule === undefined && abilities.typing && italic(t('setup-schedule-type')),
    setup.hasZone && `✅ ${ruleText(t, 'timeZone', rules.timeZone)}`,
  ]
}

async function deckName(context: DialogScope, { deck }: Setup): Promise<string | undefined> {
  const found = deck === 'starter' ? starterDeck(context) : deck && (await loadDeck(context, deck))
  return found && !isRefusal(found) ? found.name : undefined
}

function askForFile(context: DialogScope): string {
  const { t, abilities } = context
  if (abilities.typing) return t('setup-deck-send')
  if (!abilities.editsPrivateReplies) return t('setup-deck-send-private')
  return t('setup-deck-send-command', { command: commandText(context, 'import') })
}

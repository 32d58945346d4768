import { type MyGroup, may } from '../../../../core/groups/group.ts'
import { type LogEntry, pageOfLog } from '../../../../core/groups/log.ts'
import { PRESETS } from '../../../../core/groups/presets.ts'
import type { Rules } from '../../../../core/groups/rules.ts'
import type { GroupId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { LOCALES, type Translate } from '../../i18n.ts'
import { bold, button, checked, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { languageName, RULE_NAMES, ruleLines, ruleText } from './rule-text.ts'

type ChosenRule = (typeof actions.CHOSEN_RULES)[number]

const ENTRIES_A_PAGE = 6
const CHANGE_CHARACTERS = 160

export const CHOICES: { [Rule in ChosenRule]: readonly Rules[Rule][] } = {
  joining: ['open', 'approval', 'invite'],
  onlyAssignedDecks: [false, true],
  quizStarters: ['anyone', 'members', 'moderators'],
  table: ['full', 'top-three', 'anonymous'],
  ownerSeesResults: [false, true],
  assistant: [true, false],
  language: LOCALES,
  preset: PRESETS,
  coins: [true, false],
  milestones: [true, false],
  ranking: [true, false],
}

function wayToChange(id: GroupId, rule: keyof Rules): string {
  if (rule === 'studyTime') return actions.chooseDays(id, 'later', 0)
  if (rule === 'timeZone') return actions.askZone(id, 'later', 0)
  const isChosen = (name: string): name is ChosenRule => name in CHOICES
  return isChosen(rule) ? actions.chooseRule(id, rule) : actions.typeRule(id, rule)
}

/** The rules and the menu of them are too tall for one screen, so the owner gets the menu, under what they changed. */
export function rulesScreen(context: DialogScope, group: MyGroup, changed?: keyof Rules): Screen {
  const { t } = context
  const { id, name, rules } = group
  if (!may(group, 'change-rules')) return ruleTextScreen(context, group)
  const offered = RULE_NAMES.filter((rule) => rule !== 'assistant' || context.installation.model)
  return screen({
    lines: [
      bold(t('group-rules-title', { name })),
      changed ? `✓ ${clipLine(ruleText(t, changed, rules[changed]), CHANGE_CHARACTERS)}` : t('group-rules-which'),
    ],
    menu: {
      placeholder: t('group-menu-rule'),
      options: offered.map((rule) => ({ label: t(`group-name-${rule}`), payload: wayToChange(id, rule) })),
    },
    buttons: [
      [
        backButton(context, actions.openGroup(id)),
        button(t('group-button-read-rules'), actions.readRules(id)),
        button(t('group-button-log'), actions.showLog(id, 0)),
      ],
    ],
  })
}

export function ruleTextScreen(context: DialogScope, group: MyGroup): Screen {
  const { t } = context
  const { id, name, rules } = group
  const back = may(group, 'change-rules') ? actions.showRules(id) : actions.openGroup(id)
  return screen({
    lines: [bold(t('group-rules-title', { name })), ...ruleLines(t, rules)],
    buttons: [[backButton(context, back), button(t('group-button-log'), actions.showLog(id, 0))]],
  })
}

export function choiceScreen(context: DialogScope, { id, rules }: MyGroup, rule: ChosenRule): Screen {
  const { t } = context
  const choices = CHOICES[rule].map((value) => ({
    label: checked(
      value === rules[rule],
      rule === 'language' ? languageName(t, String(value)) : t(`group-choice-${rule}-${value}`),
    ),
    payload: actions.setRule(id, rule, String(value)),
  }))
  return screen({
    lines: [bold(t(`group-name-${rule}`)), ruleText(t, rule, rules[rule]), italic(t(`group-about-${rule}`))],
    menu: rule === 'language' && { placeholder: t('group-name-language'), options: choices },
    buttons: [
      ...(rule === 'language' ? [] : choices.map((choice) => [choice])),
      [backButton(context, actions.showRules(id))],
    ],
  })
}

export async function logScreen(context: DialogScope, group: MyGroup, index: number): Promise<Screen> {
  const { t } = context
  const page = await pageOfLog(context, group, index, ENTRIES_A_PAGE)
  const dates = new Intl.DateTimeFormat(t.locale, { dateStyle: 'medium', timeZone: group.rules.timeZone })
  return screen({
    lines: [
      bold(t('group-log-title', { name: group.name })),
      page.total === 0 && t('group-log-empty'),
      ...page.items.flatMap((entry) => [
        italic([dates.format(entry.at), entry.by].filter(Boolean).join(' · ')),
        eventText(t, entry),
        '',
      ]),
      pageLine(t, page),
    ],
    buttons: [
      pager(t, page, (at) => actions.showLog(group.id, at)),
      [backButton(context, actions.showRules(group.id))],
    ],
  })
}

function eventText(t: Translate, { event, about }: LogEntry): string {
  if (event.kind === 'rule')
    return t('group-log-rule', { now: ruleText(t, event.rule, event.to), before: ruleText(t, event.rule, event.from) })
  return t(`group-log-${event.kind}`, { name: 'name' in event ? event.name : (about ?? t('group-someone')) })
}

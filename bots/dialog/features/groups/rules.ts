import { changeRules } from '../../../../core/groups/change-rules.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import { RULE_LIMITS, type Rules, rulesSchema } from '../../../../core/groups/rules.ts'
import { formatTimeOfDay, parseTimeOfDay } from '../../../../core/learners/days.ts'
import { NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Field } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, type Reply, type Values } from '../../engine/feature.ts'
import * as actions from './actions.ts'
import { CHOICES, choiceScreen, logScreen, rulesScreen, ruleTextScreen } from './rule-screens.ts'

interface RuleForm {
  /** Their texts are the messages `group-field-NAME` and `group-field-NAME-hint`. */
  fields(rules: Rules): Omit<Field, 'label'>[]
  /** The rule's own schema validates the result. */
  read(values: Values): unknown
}

const USUAL_GRACE_WEEKS = 3

const short = (name: string, value?: string | number | null) => ({
  name,
  value: value?.toString(),
  optional: true,
  maxLength: 20,
})

/** Takes `1500`, `1,500` and `1 500`. */
const wholeNumber = (text: string): number => Number(text.normalize('NFKC').replace(/[\s,.'’](?=\d{3}\b)/g, ''))

const FORMS: Record<(typeof actions.TYPED_RULES)[number], RuleForm> = {
  memberCap: {
    fields: ({ memberCap }) => [{ ...short('cap', memberCap), optional: false }],
    read: (values) => wholeNumber(values('cap')),
  },
  minimum: {
    fields: ({ minimum }) => [
      short('minimum', minimum?.xp),
      { ...short('weeks', minimum?.weeks ?? USUAL_GRACE_WEEKS), optional: false },
    ],
    read: (values) =>
      wholeNumber(values('minimum')) === 0
        ? null
        : { xp: wholeNumber(values('minimum')), weeks: wholeNumber(values('weeks')) },
  },
  quietHours: {
    fields: ({ quietHours: quiet }) => [
      short('from', quiet && formatTimeOfDay(quiet.from)),
      short('until', quiet && formatTimeOfDay(quiet.until)),
    ],
    read: (values) =>
      values('from') ? { from: parseTimeOfDay(values('from')), until: parseTimeOfDay(values('until')) } : null,
  },
  weeklyGoalXp: {
    fields: ({ weeklyGoalXp }) => [short('goal', weeklyGoalXp)],
    read: (values) => (wholeNumber(values('goal')) === 0 ? null : wholeNumber(values('goal'))),
  },
  houseRules: {
    fields: ({ houseRules }) => [{ ...short('house', houseRules), multiline: true, maxLength: RULE_LIMITS.houseRules }],
    read: (values) => values('house'),
  },
}

export const ruleRoutes: ActionRoute[] = [
  onPress(actions.showRules, (context, id) =>
    unlessRefused(loadGroup(context, id), (group) => rulesScreen(context, group)),
  ),
  onPress(actions.readRules, (context, id) =>
    unlessRefused(loadGroup(context, id), (group) => ruleTextScreen(context, group)),
  ),
  onPress(actions.showLog, (context, id, page) =>
    unlessRefused(loadGroup(context, id), (group) => logScreen(context, group, page)),
  ),
  onPress(actions.chooseRule, (context, id, rule) =>
    unlessRefused(loadGroup(context, id, 'change-rules'), (group) => choiceScreen(context, group, rule)),
  ),
  onPress(actions.setRule, (context, id, rule, chosen) => {
    const value = CHOICES[rule].find((each) => String(each) === chosen)
    return value === undefined ? NOT_FOUND : change(context, id, rule, value)
  }),
  onForm(actions.typeRule, {
    open: (context, id, rule) =>
      unlessRefused(loadGroup(context, id, 'change-rules'), ({ rules }) => ({
        title: context.t(`group-name-${rule}`),
        fields: FORMS[rule].fields(rules).map((field) => ({
          ...field,
          label: context.t(`group-field-${field.name}`),
          hint: context.t(`group-field-${field.name}-hint`),
        })),
      })),
    submit(context, values, id, rule) {
      const { success, data } = rulesSchema.shape[rule].safeParse(FORMS[rule].read(values))
      return success ? change(context, id, rule, data) : { invalid: context.t(`group-bad-${rule}`, RULE_LIMITS) }
    },
  }),
]

function change(context: DialogScope, id: GroupId, rule: keyof Rules, value: unknown): Promise<Reply> {
  return unlessRefused(changeRules(context, id, { [rule]: value }), (group) => rulesScreen(context, group, rule))
}

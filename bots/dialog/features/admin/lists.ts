import { listTopics, TOPIC_LIMITS, type Topic } from '../../../../core/catalog/topics.ts'
import { listTerms, MAX_TERM_CHARACTERS } from '../../../../core/learners/blocked-terms.ts'
import { NOT_FOUND, type NotFound, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, onForm, onPress } from '../../engine/feature.ts'
import { bold, button, danger, primary, screen } from '../../widgets/compose.ts'
import { confirmScreen } from '../../widgets/navigation.ts'
import { topicName } from '../catalog/text.ts'
import * as actions from './actions.ts'
import { topicHandle } from './lines.ts'
import { type AdminContext, asOperator, backToAdmin, perform, submitAct } from './operator.ts'

const TERMS_LISTED = 100

/** The blocked terms and the topics. */
export const listRoutes: ActionRoute[] = [
  onPress(actions.showTerms, asOperator(termsScreen)),
  onForm(actions.changeTerms, {
    open: asOperator(({ t }, kind) => ({
      title: t(`admin-button-${kind}`),
      fields: [{ name: 'term', label: t('admin-field-term'), maxLength: MAX_TERM_CHARACTERS }],
    })),
    submit: asOperator((context, values, kind) =>
      submitAct(context, { kind, term: values('term') }, () => termsScreen(context)),
    ),
  }),

  onPress(actions.showTopics, asOperator(topicsScreen)),
  onForm(actions.addTopic, {
    open: asOperator(({ t }) => ({
      title: t('admin-button-add-topic'),
      fields: [{ name: 'name', label: t('post-button-topic'), maxLength: TOPIC_LIMITS.characters }],
    })),
    submit: asOperator((context, values) =>
      submitAct(context, { kind: 'add-topic', name: values('name') }, () => topicsScreen(context)),
    ),
  }),
  onPress(
    actions.askRemoveTopic,
    asOperator((context, key) =>
      unlessRefused(loadTopic(context, key), (topic) =>
        confirmScreen(
          context,
          [context.t('admin-topic-ask', { name: topicName(context.t, topic) })],
          danger(context.t('button-yes-remove'), actions.removeTopic(key)),
          actions.showTopics(),
        ),
      ),
    ),
  ),
  onPress(
    actions.removeTopic,
    asOperator((context, key) =>
      unlessRefused(loadTopic(context, key), (topic) =>
        perform(context, { kind: 'remove-topic', name: topicHandle(topic) }, () => topicsScreen(context)),
      ),
    ),
  ),
]

async function loadTopic(context: AdminContext, key: string): Promise<Topic | NotFound> {
  return (await listTopics(context)).find((topic) => topic.key === key) ?? NOT_FOUND
}

async function termsScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const terms = await listTerms(context)
  return screen({
    lines: [
      bold(t('admin-terms-title')),
      t('admin-terms-about'),
      '',
      terms.length > 0 ? terms.slice(0, TERMS_LISTED).join(', ') : t('admin-terms-none'),
      terms.length > TERMS_LISTED && t('admin-terms-more', { count: terms.length - TERMS_LISTED }),
    ],
    buttons: [
      [
        primary(t('admin-button-block-term'), actions.changeTerms('block-term')),
        terms.length > 0 && button(t('admin-button-unblock-term'), actions.changeTerms('unblock-term')),
      ],
      [backToAdmin(context)],
    ],
  })
}

async function topicsScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const options = (await listTopics(context)).map((topic) => ({
    label: topicName(t, topic),
    payload: actions.askRemoveTopic(topic.key),
  }))
  return screen({
    lines: [bold(t('admin-topics-title')), t('admin-topics-about')],
    menu: { placeholder: t('admin-menu-remove-topic'), options },
    buttons: [[backToAdmin(context), primary(t('admin-button-add-topic'), actions.addTopic())]],
  })
}

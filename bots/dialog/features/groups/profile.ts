import { ABOUT, PROFILE_LIMITS, SHOWN_NAME, setProfile } from '../../../../core/learners/own-profile.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, invalid, onForm, onPress } from '../../engine/feature.ts'
import { bold, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'

export const profileRoutes: ActionRoute[] = [
  onPress(actions.showProfile, profileScreen),
  onForm(actions.editProfile, {
    open: (context) => ({
      title: context.t('profile-form-title'),
      fields: [
        { name: 'name', value: preferenceOf(context, SHOWN_NAME), maxLength: PROFILE_LIMITS.nameCharacters },
        { name: 'about', value: preferenceOf(context, ABOUT), maxLength: PROFILE_LIMITS.aboutCharacters },
      ].map((field) => ({
        ...field,
        value: field.value || undefined,
        optional: true,
        label: context.t(`profile-field-${field.name}`),
        hint: context.t(`profile-field-${field.name}-hint`),
      })),
    }),
    async submit(context, values) {
      const refusal = await setProfile(context, { name: values('name'), about: values('about') })
      return refusal ? invalid(context, refusal) : profileScreen(context)
    },
  }),
]

function profileScreen(context: DialogScope): Screen {
  const { t, learner } = context
  return screen({
    lines: [bold(learner.name), preferenceOf(context, ABOUT), '', italic(t('profile-about'))],
    buttons: [
      [primary(t('profile-button-edit'), actions.editProfile())],
      [backButton(context, actions.listGroups()), homeButton(context)],
    ],
  })
}

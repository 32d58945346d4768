import { z } from 'zod'
import { languageName } from '../../../../core/decks/languages.ts'
import { ownLanguage, readyLanguages } from '../../../../core/decks/ready/list.ts'
import { firstDecks } from '../../../../core/decks/starter.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { action } from '../../engine/payload.ts'
import { bold, button, inRows, screen } from '../../widgets/compose.ts'
import { backButton, commandText, go } from '../../widgets/navigation.ts'

/** Asks the first card of a ready deck, named by its origin or its language. With neither, it is the starter deck. */
export const tryStarter = action('starter', z.string().optional())
export const pickLanguage = action('starter.in', z.string())
export const otherLanguages = action('starter.more')
export const showMore = action('more')

/** With the other buttons, seven. */
const WELCOME_LANGUAGES = 4

/** Home, for someone who has no deck yet. */
export function welcomeScreen(context: DialogScope, why?: string): Screen {
  const { t, account } = context
  const languages = foreignLanguages(context)
    .slice(0, WELCOME_LANGUAGES)
    .map((tag) => button(languageLabel(context, tag), pickLanguage(tag)))
  return screen({
    lines: [
      bold(t('welcome-title', { name: account.name })),
      t('welcome-body'),
      '',
      why,
      `📄 ${t('welcome-file')}`,
      `✍️ ${t('welcome-add', { command: commandText(context, 'add') })}`,
      `📚 ${t('welcome-ready')}`,
      '',
      t('welcome-pick'),
    ],
    buttons: [
      ...inRows(languages, 2),
      [button(t('button-other-language'), otherLanguages())],
      [button(t('button-add-cards'), go('add')), button(t('button-home-more'), showMore())],
    ],
  })
}

/** For a command that has nothing to work on yet. It may be the first thing that someone sees. */
export function noCardsScreen(context: DialogScope): Screen {
  return welcomeScreen(context, context.t('welcome-no-cards'))
}

export function firstDecksScreen(context: DialogScope, language: string): Screen {
  const { t } = context
  if (!readyLanguages().includes(language)) return welcomeScreen(context)
  return screen({
    lines: [bold(languageLabel(context, language)), t('welcome-deck-ask')],
    menu: {
      placeholder: t('welcome-deck-menu'),
      options: firstDecks(context, language).map(({ name, origin }) => ({ label: name, payload: tryStarter(origin) })),
    },
    buttons: [[backButton(context, go('start'))]],
  })
}

/** These lead straight to a card, so that no language takes a third tap. */
export function otherLanguagesScreen(context: DialogScope): Screen {
  const { t } = context
  const options = foreignLanguages(context)
    .slice(WELCOME_LANGUAGES)
    .map((tag) => ({ label: languageLabel(context, tag), payload: tryStarter(tag) }))
    .sort((a, b) => a.label.localeCompare(b.label, t.locale))
  return screen({
    lines: [bold(t('welcome-language-ask')), t('welcome-language-missing')],
    menu: { placeholder: t('welcome-language-menu'), options },
    buttons: [[backButton(context, go('start'))]],
  })
}

function foreignLanguages(context: DialogScope): string[] {
  const own = ownLanguage(context)
  return readyLanguages().filter((tag) => tag !== own)
}

function languageLabel({ t }: DialogScope, tag: string): string {
  return languageName(tag, t.locale).replace(/^./u, (first) => first.toLocaleUpperCase(t.locale))
}

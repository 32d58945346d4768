import {
  createDeck,
  DECK_LIMITS,
  type Deck,
  findDecks,
  loadDeck,
  loadOwnDeck,
  setStudyOptions,
  updateDeck,
} from '../../../../core/decks/decks.ts'
import { languageName, parseLanguage } from '../../../../core/decks/languages.ts'
import { refreshCardsNaming, removeDeckEverywhere } from '../../../../core/flows/group-decks.ts'
import { refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { Field } from '../../contract/screen.ts'
import {
  type DialogScope,
  type Feature,
  type FormSpec,
  type Invalid,
  onForm,
  onPress,
  type Values,
} from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { confirmRemovalScreen, deckOptionsScreen, deckScreen, decksScreen, descriptionScreen } from './deck-screens.ts'
import { removeSeveralRoutes } from './remove-several.ts'
import { suggestDecks } from './selection.ts'

const LANGUAGE_FIELDS = ['frontLanguage', 'backLanguage'] as const
/** A tag must fit in a button's payload. */
const LANGUAGE_CHARACTERS = 40

export const decks: Feature = {
  commands: [
    {
      name: 'decks',
      argument: 'deck',
      suggest: suggestDecks,
      async run(context, name) {
        if (!name) return decksScreen(context)
        const [deck] = await findDecks(context, name)
        return deck ? deckScreen(context, deck) : refuse('no-such-deck', { name })
      },
    },
  ],

  actions: [
    onPress(actions.showDecks, decksScreen),
    onPress(actions.showDeck, (context, id) =>
      unlessRefused(loadDeck(context, id), (deck) => deckScreen(context, deck)),
    ),
    onPress(actions.readDescription, (context, id, index) =>
      unlessRefused(loadDeck(context, id), (deck) => descriptionScreen(context, deck, index)),
    ),
    onPress(actions.deckOptions, (context, id) =>
      unlessRefused(loadDeck(context, id), (deck) => deckOptionsScreen(context, deck)),
    ),
    onPress(actions.setDirections, (context, id, directions) =>
      unlessRefused(setStudyOptions(context, id, { directions }), (deck) => deckOptionsScreen(context, deck)),
    ),
    onPress(actions.setStyle, (context, id, style) =>
      unlessRefused(setStudyOptions(context, id, { style }), (deck) => deckOptionsScreen(context, deck)),
    ),
    onPress(actions.askRemoveDeck, (context, id, index) =>
      unlessRefused(loadDeck(context, id), (deck) => confirmRemovalScreen(context, deck, index)),
    ),
    onPress(actions.removeDeck, (context, id) =>
      unlessRefused(removeDeckEverywhere(context, id), async ({ name }) =>
        headed([context.t('deck-removed', { name })], await decksScreen(context)),
      ),
    ),
    ...removeSeveralRoutes,

    onForm(actions.newDeck, {
      open: (context) => ({ title: context.t('form-new-deck-title'), fields: [nameField(context)] }),
      submit: async (context, values) => deckScreen(context, await createDeck(context, { name: values('name') })),
    }),
    onForm(actions.renameDeck, {
      open: (context, id) =>
        unlessRefused(loadOwnDeck(context, id), (deck) => ({
          title: context.t('form-rename-title'),
          fields: [nameField(context, deck.name)],
        })),
      submit: (context, values, id) =>
        unlessRefused(updateDeck(context, id, { name: values('name') }), async (deck) => {
          await refreshCardsNaming(context, deck)
          return deckScreen(context, deck)
        }),
    }),
    onForm(actions.describeDeck, {
      open: (context, id) => unlessRefused(loadOwnDeck(context, id), (deck) => descriptionForm(context, deck)),
      submit: (context, values, id) =>
        unlessRefused(updateDeck(context, id, { description: values('description') }), (deck) =>
          deckScreen(context, deck),
        ),
    }),
    onForm(actions.setLanguages, {
      open: (context, id) => unlessRefused(loadOwnDeck(context, id), (deck) => languagesForm(context, deck)),
      submit(context, values, id) {
        const languages = readLanguages(context, values)
        return 'invalid' in languages
          ? languages
          : unlessRefused(updateDeck(context, id, languages), (deck) => deckScreen(context, deck))
      },
    }),
  ],
}

export function nameField({ t }: DialogScope, value?: string): Field {
  return { name: 'name', label: t('field-deck-name'), value, maxLength: DECK_LIMITS.nameCharacters }
}

function descriptionForm({ t }: DialogScope, { description: value }: Deck): FormSpec {
  const maxLength = DECK_LIMITS.descriptionCharacters
  const field = {
    name: 'description',
    label: t('field-description'),
    value,
    maxLength,
    optional: true,
    multiline: true,
  }
  return { title: t('form-describe-title'), fields: [field] }
}

type Languages = Pick<Deck, (typeof LANGUAGE_FIELDS)[number]>

export function languagesForm({ t }: DialogScope, languages: Languages): FormSpec {
  // A name such as "Austrian German" cannot be read back, so that language is shown as its tag.
  const shown = (tag: string): string =>
    parseLanguage(languageName(tag, t.locale), t.locale) === tag ? languageName(tag, t.locale) : tag
  return {
    title: t('form-languages-title'),
    fields: LANGUAGE_FIELDS.map((name) => {
      const tag = languages[name]
      const [label, hint] = [t(`field-${name}`), t('field-language-hint')]
      return { name, label, hint, value: tag ? shown(tag) : undefined, optional: true, maxLength: LANGUAGE_CHARACTERS }
    }),
  }
}

export function readLanguages({ t }: DialogScope, values: Values): Languages | Invalid {
  const languages: Languages = { frontLanguage: null, backLanguage: null }
  for (const name of LANGUAGE_FIELDS.filter(values)) {
    const tag = parseLanguage(values(name), t.locale)
    if (!tag) return { invalid: t('language-unknown', { name: values(name) }) }
    languages[name] = tag
  }
  return languages
}

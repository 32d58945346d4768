import type { Popularity } from '../../../../core/catalog/popularity.ts'
import type { Found } from '../../../../core/catalog/search.ts'
import type { Topic } from '../../../../core/catalog/topics.ts'
import type { Deck } from '../../../../core/decks/decks.ts'
import { languageName } from '../../../../core/decks/languages.ts'
import type { Page } from '../../../../core/paging.ts'
import type { Menu } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { code, italic, type Text } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { openListing } from './actions.ts'

export const DECKS_PER_PAGE = 4

export function topicName(t: Translate, { key, name }: Topic): string {
  return name ?? t(`catalog-topic-${key}`)
}

export function dotted(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ')
}

export function languagesText(t: Translate, deck: Pick<Deck, 'frontLanguage' | 'backLanguage'>): string | undefined {
  const [front, back] = [deck.frontLanguage, deck.backLanguage].map((tag) => tag && languageName(tag, t.locale))
  if (front) return back ? `${front} → ${back}` : t('catalog-front-language', { language: front })
  return back ? t('catalog-back-language', { language: back }) : undefined
}

export function popularityText(t: Translate, { learners, ratings, stars }: Popularity): string {
  return dotted(
    learners > 0 && t('catalog-learners', { count: learners }),
    ratings > 0 && t('catalog-stars', { stars, ratings }),
  )
}

export function deckListLines(t: Translate, page: Page<Found>): Text[] {
  return page.items.flatMap((deck, at) => {
    const size = t('deck-notes', { count: deck.noteCount })
    const facts = dotted(languagesText(t, deck), deck.level, size, popularityText(t, deck))
    return [...(at === 0 ? [''] : []), `${page.offset + at + 1}. ${deck.name}`, italic(facts)]
  })
}

export function deckMenu(t: Translate, page: Page<Found>): Menu {
  return {
    placeholder: t('decks-open'),
    options: page.items.map(({ name, ref }, at) => ({
      label: `${page.offset + at + 1}. ${name}`,
      payload: openListing(ref),
    })),
  }
}

/** The command works on every platform, so it is given even where there is a link. */
export function linkLines(context: DialogScope, deckCode: string): Text[] {
  const { t, abilities } = context
  const command = [t('catalog-link-command'), ' ', code(`${commandText(context, 'catalog')} ${deckCode}`)]
  return abilities.deepLink ? [`🔗 ${abilities.deepLink(`deck_${deckCode}`)}`, command] : [command]
}

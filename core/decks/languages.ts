import { fold } from '../../lib/fold.ts'

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const TWO_LETTER_CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
/** Much-studied languages that have no two-letter code. Any other can be given by its tag. */
const LONGER_CODES = ['grc', 'yue', 'fil', 'haw', 'gsw', 'ang', 'non', 'ase', 'tok']

export function languageName(tag: string, locale: string): string {
  // By its standard, `DisplayNames` takes no extensions or private parts, as in `de-x-bairisch`.
  return new Intl.DisplayNames([locale], { type: 'language' }).of(new Intl.Locale(tag).baseName) ?? tag
}

export function isLanguageTag(text: string): boolean {
  return canonicalTag(text) !== undefined
}

/** The BCP 47 tag for a language's name, in `locale`, English or the language itself, or for any well-formed tag. */
export function parseLanguage(text: string, locale: string): string | undefined {
  const wanted = fold(text)
  const named = (namesOf: (code: string) => Intl.DisplayNames): string | undefined =>
    [...TWO_LETTER_CODES, ...LONGER_CODES].find((code) => {
      const name = namesOf(code).of(code)
      return name !== undefined && fold(name) === wanted
    })
  const namesIn = (code: string) => new Intl.DisplayNames([code], { type: 'language', fallback: 'none' })
  const [local, english] = [namesIn(locale), namesIn('en')]
  const tag =
    named(() => local) ??
    named(() => english) ??
    (/^[a-z]{2,3}([-_]|$)/.test(wanted) ? wanted : named((code) => (english.of(code) ? namesIn(code) : english)))
  return tag && canonicalTag(tag.replaceAll('_', '-'))
}

function canonicalTag(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text)[0]
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

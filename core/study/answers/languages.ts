export interface LanguageRules {
  /** The primary subtag, or undefined where the language is not known. */
  code: string | undefined
  /** Words that may open an answer. Those in one group can stand before the same noun. */
  articles: string[][]
  /** Those that an answer is whole without. One that tells a noun's gender is part of what is learned. */
  optionalArticles: string[]
  /** Accepted spellings for keyboards that lack a letter. */
  respellings: Record<string, string>
  /** Whether the marks on Latin letters are tones, so that a wrong one makes another word. */
  tonal: boolean
  thousandsSeparator: string | undefined
}

const ARTICLES: Record<string, string> = {
  en: 'the a an | to',
  de: 'der ein | das ein | die eine | den einen | dem einem | des eines | einer',
  nl: "de een | het een 't",
  fr: "le l' un | la l' une | les des",
  es: 'el un | la una | los unos | las unas',
  ca: "el l' un | la l' una | els uns | les unes",
  it: "il un | lo l' uno | la l' una un' | i | gli | le",
  pt: 'o um | a uma | os uns | as umas',
  ro: 'un | o',
  el: 'ο ένασ | η μια μία | το ένα | οι | τα',
  sv: 'en | ett',
  da: 'en | et',
  no: 'en ei | et',
}

const ENGLISH_ARTICLES = ['the', 'a', 'an', 'to']
const ARTICLES_OF_UNKNOWN_LANGUAGE = "the a an | to | der | die | das | le l' | la l' | les | el | los | las | il | het"

const NORDIC = { æ: 'ae', ø: 'oe', å: 'aa' }
const RESPELLINGS: Record<string, Record<string, string>> = {
  de: { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' },
  fr: { œ: 'oe', æ: 'ae' },
  en: { œ: 'oe', æ: 'ae' },
  da: NORDIC,
  no: NORDIC,
  eo: { ĉ: 'cx', ĝ: 'gx', ĥ: 'hx', ĵ: 'jx', ŝ: 'sx', ŭ: 'ux' },
  la: { ā: 'a', ē: 'e', ī: 'i', ō: 'o', ū: 'u', ȳ: 'y' },
}

const TONAL = new Set(['vi', 'zh', 'yo'])
const ALIASES: Record<string, string> = { nb: 'no', nn: 'no', gsw: 'de' }

/** Takes any BCP 47 tag. With none, or a malformed one, the commonest articles and German's respellings apply. */
export function rulesFor(language: string | undefined): LanguageRules {
  const locale = parseLocale(language)
  const code = locale?.language ? (ALIASES[locale.language] ?? locale.language) : undefined
  const thousands = code && new Intl.NumberFormat(locale).formatToParts(1e6).find(({ type }) => type === 'group')
  const articles = code ? ARTICLES[code] : ARTICLES_OF_UNKNOWN_LANGUAGE
  return {
    code,
    articles: (articles?.split(' | ') ?? []).map((group) => group.split(' ')),
    optionalArticles: (code ?? 'en') === 'en' ? ENGLISH_ARTICLES : [],
    respellings: RESPELLINGS[code ?? 'de'] ?? {},
    tonal: TONAL.has(code ?? ''),
    thousandsSeparator: thousands ? thousands.value.normalize('NFKC') : undefined,
  }
}

function parseLocale(language: string | undefined): Intl.Locale | undefined {
  if (!language || language === 'und') return undefined
  try {
    return new Intl.Locale(language.replaceAll('_', '-'))
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

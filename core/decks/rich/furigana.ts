const KANJI = String.raw`[\p{sc=Han}々〆ヶ]`
const KANA = String.raw`[\p{sc=Hiragana}\p{sc=Katakana}ー・]`
/** As Anki writes it, `日本[にほん]`, where a space marks the word's start, or as print does, `日本(にほん)`. */
const FURIGANA = new RegExp(
  String.raw`(?:(?<=^|[^ -~]|[\])]) )?(${KANJI}{1,20}(${KANA}{0,6}))(?:\[(${KANA}{1,40})\]|[(（](${KANA}{1,40})[)）])`,
  'gu',
)
const AFTER_GAP = new RegExp(String.raw`(?<=${KANJI}\}\})\[${KANA}+\]`, 'gu')
/** Dictionaries put these in brackets after a word that takes them: `勉強(する)`. */
const GRAMMAR = /^(?:を?する|[なにのとだをがで])$/

function rewrite(text: string, write: (word: string, reading: string) => string): string {
  if (!/[\p{sc=Hiragana}\p{sc=Katakana}ー][\])）]/u.test(text)) return text
  return text.replace(FURIGANA, (whole, word: string, ending: string, square?: string, round = '') => {
    const reading = square ?? round
    // A reading of 食べる ends in べる, which an aside after it does not.
    const isAside = !reading.endsWith(ending) || (!square && word.length > 1 && GRAMMAR.test(reading))
    return isAside ? whole : write(word, reading)
  })
}

/** `日本語` for `日本語[にほんご]`. */
export function withoutFurigana(text: string): string {
  return rewrite(text, (word) => word).replace(AFTER_GAP, '')
}

/** `にほんご` for `日本語[にほんご]`. */
export function asKana(text: string): string {
  return rewrite(text, (_, reading) => reading)
}

/** `日本語(にほんご)`, since no chat can set a reading over its word. */
export function withFuriganaShown(text: string): string {
  return rewrite(text, (word, reading) => `${word}(${reading})`)
}

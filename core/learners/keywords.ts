/**
 * The Russian, German and Vietnamese ways to type each keyword of a time or a schedule. Anyone may use any of them,
 * since a person's keyboard need not match their interface. A phrase must come before the words that it holds.
 */
const KEYWORDS = {
  weekdays: 'будн(?:и|ям)|werktags|wochentags|werktag(?:en?)?|(?:các )?ngày (?:thường|trong tuần)',
  weekends: 'выходны[ем]|wochenenden?|cuối tuần',
  daily: 'ежедневно|каждый день|täglich|jeden tag|(?:hằng|hàng|mỗi) ngày',
  mon: 'пн|понедельник(?:ам)?|mo|montags?|thứ (?:hai|2)|t2',
  tue: 'вт|вторник(?:ам)?|di|dienstags?|thứ (?:ba|3)|t3',
  wed: 'ср|сред(?:а|у|ам)|mi|mittwochs?|thứ (?:tư|4)|t4',
  thu: 'чт|четверг(?:ам)?|do|donnerstags?|thứ (?:năm|5)|t5',
  fri: 'пт|пятниц(?:а|у|ам)|fr|freitags?|thứ (?:sáu|6)|t6',
  sat: 'сб|суббот(?:а|у|ам)|sa|samstags?|thứ (?:bảy|7)|t7',
  sun: 'вс|воскресень(?:е|ям)|so|sonntags?|chủ nhật|cn',
  in: 'через|sau',
  at: 'во?|um|(?:vào )?lúc',
  on: 'по|an|vào',
  every: 'кажд(?:ый|ую|ое)|jeden|mỗi',
  and: 'и|und|và',
  to: 'bis|đến',
  seconds: 'сек(?:унд[уы]?)?|sek(?:unden?)?|giây',
  min: 'м|мин(?:ут[уы]?)?|minuten|phút',
  h: 'ч|час(?:а|ов)?|std|stunden?|giờ|tiếng',
  days: 'день|дня|дней|tag(?:en?)?|ngày',
  am: 'утра|morgens|sáng',
  pm: 'вечера|abends|chiều|tối',
  cards: 'карточ(?:к[аиу]|ек)|слов[ао]?|karten?|wörter|thẻ',
  '': 'uhr',
}

const PATTERNS = Object.entries(KEYWORDS).map(
  ([keyword, ways]) => [new RegExp(`(?<!\\p{L})(?:${ways})(?!\\p{L})`, 'giu'), keyword] as const,
)

/** `через 10 минут` becomes `in 10 min`, so that one grammar reads every language. Not for names or labels. */
export function withEnglishKeywords(text: string): string {
  return PATTERNS.reduce((read, [ways, keyword]) => read.replace(ways, keyword), text.normalize('NFKC'))
    .replace(/(?<=\d) h (?=\d)/, 'h')
    .trim()
}

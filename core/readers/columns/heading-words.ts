import type { ColumnRole } from '../reading.ts'

/**
 * Column headings, a line for each idea. Two words of one line side by side (`word, Wort`) translate each other, so
 * they are a card and not a header. `side` is a heading that could be either side.
 */
export const HEADING_WORDS: [role: ColumnRole | 'side', words: string][] = [
  [
    'front',
    'front|front side|side 1|side a|side1|vorderseite|recto|anverso|frente|fronte|przód|лицевая сторона|正面|表|表面|앞면',
  ],
  [
    'front',
    'word|words|headword|lemma|wort|wörter|mot|mots|palabra|palabras|parola|palavra|woord|ord|słowo|słówko|slovo|slovíčko|szó|kelime|sana|слово|слова|λέξη|単語|言葉|单词|词组|短语|kata|คำศัพท์|शब्द|單詞|單字|词语|生词|词|단어|từ|كلمة|الكلمة|מילה',
  ],
  [
    'front',
    'term|terms|concept|keyword|concepto|conceito|begrip|begrepp|pojęcie|fogalom|terim|fachbegriff|begriff|terme|término|termine|termo|termin|pojem|термин|термін|понятие|用語|术语|術語|istilah|thuật ngữ|용어',
  ],
  [
    'front',
    'vocab|vocabulary|vokabel|vokabeln|wortschatz|vocabulaire|vocabulario|vocabolo|лексика|語彙|词汇|어휘|từ vựng',
  ],
  [
    'front',
    'question|questions|q|prompt|clue|frage|pregunta|domanda|pergunta|vraag|pytanie|otázka|soru|вопрос|питання|質問|問題|问题|题目|질문|문제|câu hỏi|سؤال',
  ],
  ['front', 'kanji|hanzi|character|characters|simplified|漢字|汉字|简体|иероглиф'],
  [
    'back',
    'back|back side|side 2|side b|side2|rückseite|verso|reverso|dorso|retro|tył|обратная сторона|背面|反面|裏|裏面|뒷면',
  ],
  [
    'back',
    'translation|translations|übersetzung|traduction|traducción|traduzione|tradução|vertaling|översättning|tłumaczenie|překlad|preklad|fordítás|çeviri|перевод|переклад|μετάφραση|訳|和訳|翻訳|翻译|翻譯|译文|terjemahan|käännös|oversættelse|oversettelse|traducere|превод|prijevod|dịch|คำแปล|번역|ترجمة|الترجمة|תרגום',
  ],
  [
    'back',
    'meaning|meanings|gloss|bedeutung|sens|signification|significado|significato|betekenis|znaczenie|význam|anlam|значение|значення|意味|意思|释义|釋義|含义|含義|词义|詞義|arti|makna|merkitys|jelentés|betydelse|अर्थ|ความหมาย|معنی|mean|뜻|의미|nghĩa|معنى|المعنى',
  ],
  [
    'back',
    'definition|definitions|def|definición|definizione|definição|definicja|definice|definitie|definisi|tanım|định nghĩa|ορισμός|تعريف|определение|визначення|定義|定义|정의',
  ],
  [
    'back',
    'answer|answers|a|response|solution|antwort|lösung|réponse|respuesta|risposta|resposta|antwoord|odpowiedź|odpověď|cevap|ответ|відповідь|答え|解答|答案|답|đáp án|جواب',
  ],
  [
    'back',
    'correct|right|correct answer|right answer|correct option|answer key|richtig|richtige antwort|bonne réponse|respuesta correcta|correcta|правильный ответ|верный ответ|正解|正确答案|정답',
  ],
  [
    'wrongOption',
    'wrong|incorrect|distractor|distractors|false|falsch|falsche|mauvaise|incorrecta|неправильный|неверный|错误答案|오답',
  ],
  ['wrongOption', 'option|options|choice|choices|alternative|opción|opzione|opção|choix|вариант|варіант|選択肢|选项'],
  [
    'example',
    'example|examples|sample|usage|context|beispiel|beispiele|beispielsatz|exemple|ejemplo|esempio|exemplo|voorbeeld|przykład|příklad|örnek|пример|примеры|приклад|例|例文|例句|예문|ví dụ|مثال',
  ],
  ['example', 'sentence|sentences|satz|oración|zdanie|предложение|речення|句子|문장'],
  [
    'transcription',
    'transcription|ipa|phonetic|phonetics|lautschrift|transkription|phonétique|transcripción|fonética|transkrypcja|транскрипция|транскрипція|音标|音標|phiên âm|transcript|phonetic symbol',
  ],
  [
    'transcription',
    'pronunciation|aussprache|prononciation|pronunciación|pronuncia|uitspraak|wymowa|výslovnost|произношение|вимова|発音|发音|발음',
  ],
  ['transcription', 'reading|readings|lesung|чтение|読み|読み方|よみ|よみかた|读音'],
  ['transcription', 'kana|hiragana|katakana|furigana|かな|仮名|ひらがな|ふりがな|フリガナ'],
  ['transcription', 'romaji|pinyin|jyutping|romanization|romanisation|transliteration|translit|пиньинь|ローマ字|拼音'],
  ['article', 'article|artikel|artículo|articolo|artigo|lidwoord|rodzajnik|člen|артикль'],
  ['article', 'gender|genus|geschlecht|genre|género|genere|rodzaj|род'],
  ['plural', 'plural|plurals|pl|mehrzahl|pluriel|plurale|meervoud|liczba mnoga|множественное число|мн ч|множина'],
  [
    'partOfSpeech',
    'part of speech|parts of speech|pos|word class|word type|wortart|nature|classe grammaticale|categoría gramatical|część mowy|slovní druh|часть речи|частина мови|品詞|词性|품사|loại từ|từ loại',
  ],
  ['partOfSpeech', 'type|class|typ|tipo|тип'],
  ['level', 'level|cefr|jlpt|hsk|niveau|stufe|nivel|livello|poziom|úroveň|уровень|рівень|レベル|级别|等级'],
  ['level', 'difficulty|schwierigkeit|difficulté|dificultad|сложность|难度'],
  ['tags', 'tag|tags|labels|schlagwörter|étiquettes|etiquetas|tagi|теги|тег|метки|タグ|标签|태그'],
  [
    'tags',
    'category|categories|group|deck|section|kategorie|catégorie|categoría|kategoria|категория|категорія|раздел|分類|分类|カテゴリ',
  ],
  ['tags', 'topic|theme|subject|thema|tema|temat|тема|主题|chủ đề'],
  [
    'tags',
    'lesson|unit|chapter|week|lektion|kapitel|leçon|chapitre|lección|unidad|lezione|lekcja|lekce|урок|глава|課|课',
  ],
  [
    'remark',
    'note|notes|remark|remarks|comment|comments|extra|back extra|info|notiz|notizen|anmerkung|bemerkung|kommentar|remarque|nota|notas|uwagi|poznámka|примечание|комментарий|примітка|備考|メモ|备注|ghi chú',
  ],
  ['remark', 'hint|mnemonic|hinweis|pista|подсказка'],
  [
    'remark',
    'explanation|description|erklärung|erläuterung|beschreibung|spiegazione|explicação|uitleg|omschrijving|förklaring|beskrivning|vysvětlení|popis|magyarázat|wyjaśnienie|пояснение|пояснення|опис|толкование|расшифровка|penjelasan|keterangan|explication|explicación|descripción|описание|объяснение|説明|解説|解释|解釋|解釈|说明|描述|설명|descrição|descrizione|opis|açıklama|giải thích|expansion|full form|stands for',
  ],
  [
    'remark',
    'synonym|synonyms|synonyme|sinónimos|синонимы|antonym|antonyms|traditional|繁体|繁體|etymology|forms|conjugation|past|past simple|simple past|past tense|participle|past participle|präteritum|partizip|perfekt|root|origin|collocation|collocations|see also|related|reference|references|sources|quellen|fuentes|источники',
  ],
  [
    'ignored',
    '#|№|no|nr|n|num|number|index|id|guid|uuid|rank|sl no|s no|nummer|numéro|número|lp|stt|номер|п п|番号|序号|번호',
  ],
  ['ignored', 'page|pages|p|seite|página|pagina|strona|страница|стр|ページ|页码'],
  [
    'ignored',
    'audio|sound|image|picture|photo|video|checked|known|learned|selected|progress|url|link|frequency|count|created|modified|added|timestamp|status|due|interval|ease|score',
  ],
  ['side', 'phrase|phrases|expression|idiom|ausdruck|redewendung|frase|expresión|фраза|выражение|表現'],
  ['side', 'source|original|foreign|quelle|оригинал|原文'],
  ['side', 'target|native|ziel'],
  ['side', 'verb|verbs|infinitive|verbe|verbo|infinitiv|infinitif|infinitivo|глагол'],
  ['side', 'noun|nouns|singular|nomen|substantiv|sustantivo|существительное'],
  ['side', 'country|state|land|pays|país|страна'],
  ['side', 'capital|capital city|hauptstadt|capitale|столица'],
  ['side', 'name|nom|nombre|nome|название|имя'],
  ['side', 'abbreviation|acronym|abkürzung|сокращение'],
  ['side', 'symbol|formula|символ'],
  ['side', 'element|элемент'],
  ['side', 'date|year|datum|jahr|дата|год'],
  ['side', 'event|ereignis|событие'],
  ['side', 'text|field|column|spalte|столбец'],
  ['side', 'key|command|shortcut'],
  ['side', 'value|action'],
]

/** Languages whose names head columns. Each is known by its code, its own name and its name in `NAMING_LANGUAGES`. */
export const LANGUAGES =
  'af ar az be bg bn ca cs cy da de el en eo es et eu fa fi fil fr ga gl grc gu he hi hr hu hy id is it ja ka kk km kn ko ku la lt lv mk ml mn mr ms my ne nl no pa pl pt ro ru sa sk sl sq sr sv sw ta te th tl tr uk ur uz vi yi yue zh zu'

export const NAMING_LANGUAGES = 'en de fr es it pt nl pl cs sv tr ru uk el ja zh ko vi ar'

/** Short forms that people write, and names that `Intl` does not give. */
export const LANGUAGE_NICKNAMES: Record<string, string> = {
  en: 'eng|англ|英文|anh|inggris',
  de: 'ger|deu|нем',
  fr: 'fra|fre',
  es: 'spa|esp|castellano',
  it: 'ita',
  ru: 'rus|рус',
  uk: 'ua|ukr|укр',
  ja: 'jp|jpn|日文',
  zh: 'cn|mandarin|汉语|中文|中国語',
  vi: 'vn|việt',
  ko: 'kr|kor|hangul',
  el: 'gr',
  cs: 'cz|česky',
  fa: 'farsi',
}

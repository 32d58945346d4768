/** Model-written word lists for the generated documents. */
export type Pair = [front: string, back: string]

const pairs = (text: string) =>
  text
    .trim()
    .split(/\s*[|\n]\s*/)
    .map((entry) => entry.split('=') as Pair)

export const NOUNS =
  `der Hund Hunde dog hʊnt|die Katze Katzen cat ˈkatsə|das Haus Häuser house haʊs|der Baum Bäume tree baʊm
  die Blume Blumen flower ˈbluːmə|das Buch Bücher book buːx|der Tisch Tische table tɪʃ|die Tür Türen door tyːɐ
  das Fenster Fenster window ˈfɛnstɐ|der Apfel Äpfel apple ˈapfəl|die Straße Straßen street ˈʃtraːsə|das Kind Kinder child kɪnt
  der Schlüssel Schlüssel key ˈʃlʏsəl|die Brücke Brücken bridge ˈbrʏkə|das Pferd Pferde horse pfeːɐt|der Löffel Löffel spoon ˈlœfəl`
    .split(/\s*[|\n]\s*/)
    .map((entry) => {
      const [article = '', noun = '', plural = '', english = '', ipa = ''] = entry.split(' ')
      return { article, noun, plural, english, ipa }
    })

export const GERMAN = pairs(`
  der Bahnhof=railway station|abfahren=to depart|die Fahrkarte, -n=ticket|umsteigen=to change trains|pünktlich=on time
  die Verspätung=delay|das Gleis, -e=platform, track|der Koffer=suitcase|sich beeilen=to hurry|die Auskunft=information
  übernachten=to stay the night|das Frühstück=breakfast|empfehlen=to recommend|die Rechnung=bill|gemütlich=cosy
  der Kellner=waiter|bestellen=to order|scharf=hot, spicy|das Trinkgeld=tip|satt=full (after eating)|die Wohnung=flat
  mieten=to rent|der Nachbar, -n=neighbour|aufräumen=to tidy up|ruhig=quiet|die Treppe=stairs|der Aufzug=lift
  umziehen=to move house|die Heizung=heating|hell=bright|der Beruf=profession|verdienen=to earn|die Pflicht=duty
  kündigen=to give notice|fleißig=hard-working|der Vertrag=contract|die Erfahrung=experience|sich bewerben=to apply
  schwierig=difficult|das Gehalt=salary|vielleicht=perhaps|trotzdem=nevertheless|die E-Mail=email|öffnen=to open
  der Schnupfen=a cold|husten=to cough|gesund=healthy|die Apotheke=pharmacy`)

export const SPANISH = pairs(`
  morning=la mañana|to wake up=despertarse|kitchen=la cocina|spoon=la cuchara|to boil=hervir|cheap=barato|shop=la tienda
  to pay=pagar|shoes=los zapatos|window=la ventana|to forget=olvidar|always=siempre|weather=el tiempo|cloudy=nublado
  to rain=llover|beach=la playa|to swim=nadar|island=la isla|slowly=despacio|neighbourhood=el barrio|to knock=llamar
  birthday=el cumpleaños|gift=el regalo|to laugh=reír|tired=cansado|heart=el corazón|to dream=soñar|street=la calle
  left=la izquierda|to cross=cruzar|thirsty=sediento|strawberry=la fresa|to share=compartir|wool=la lana|shy=tímido|owl=el búho`)

export const RUSSIAN = pairs(`
  weather=погода|to borrow=брать взаймы|neighbour=сосед|careful=осторожный|journey=поездка, путешествие|to explain=объяснять
  bridge=мост|to give up=сдаваться|honest=честный|library=библиотека|suddenly=вдруг|to whisper=шептать|pillow=подушка
  narrow=узкий|to look after=присматривать за|knowledge=знание|rarely=редко|umbrella=зонт|to argue=спорить|wise=мудрый
  harvest=урожай|to melt=таять|shadow=тень|well-known=известный`)

/** Both sides are long enough to wrap in a narrow cell. */
export const PHRASES = pairs(`
  Guten Morgen!=Good morning!|Können Sie mir bitte sagen, wie ich zum Bahnhof komme?=Could you please tell me how to get to the station?
  die Daumen drücken=to keep one's fingers crossed for somebody who is about to do something hard|danke=thank you
  Ich hätte gern ein Zimmer mit Blick auf den See=A lake view, please|bis bald=see you soon|Wie spät ist es?=What time is it?
  ins Fettnäpfchen treten=to put one's foot in it, to say something tactless without meaning to hurt anyone at all
  Das ist mir egal=I don't mind|Es tut mir leid, dass ich Sie so lange habe warten lassen=I am sorry to have kept you waiting for so long
  gern geschehen=you're welcome|der Feierabend=the free time that begins when the working day is over|keine Ahnung=no idea
  Gute Besserung!=Get well soon!|schade=what a pity|na und?=so what?`)

export const GLOSSARY = pairs(`
  Osmosis=The movement of water through a membrane from a weaker solution to a stronger one, which goes on until both sides are in balance.
  Enzyme=A protein that speeds up a reaction.|Cell wall=A stiff layer around the cells of plants and fungi: it gives them their shape and stops them from bursting when they take in water.
  Habitat=The place where an organism lives.|Natural selection=The process by which those best suited to their surroundings leave more offspring – and so pass on their traits to later generations more often than others do.
  Gene=A stretch of DNA that codes for one protein.|Photosynthesis=The way in which green plants use the energy of sunlight to turn carbon dioxide and water into sugar, giving off oxygen as they do so.
  Food chain=A sequence of organisms, each of which eats the one before.|Mitosis=Division of a nucleus into two identical ones. It has four stages and is followed by the splitting of the cell itself. Growth depends on it.
  Tissue=A group of similar cells that work together.|Vaccine=A harmless form of a germ, given so that the body learns to recognise the real one and can destroy it quickly (usually within days).
  Xylem=Tubes that carry water up from the roots.`)

export const QUESTIONS = pairs(`
  What is the capital of Australia?=Canberra|Which gas do plants take in when they make sugar in the light of the sun?=Carbon dioxide
  Who wrote Faust?=Johann Wolfgang von Goethe|How many sides has a hexagon?=Six|Why does ice float?=It is less dense than liquid water.
  In which year did the Berlin Wall fall?=1989`)

export const ARABIC = pairs(`
  كتاب=book|مدرسة=school|صباح الخير=good morning|قلم=pen|بيت كبير=a big house|سلام=peace|طالب (جامعة)=student|ماء=water|شمس=sun|لا بأس=never mind`)

export const HEBREW = pairs(`
  ספר=book|בית ספר=school|בוקר טוב=good morning|מים=water|שמש=sun|תודה רבה=many thanks|כלב, כלבה=dog|ילד=boy|עיר=city|לחם=bread`)

/** Kanji (where the word has any), kana and meaning. */
export const JAPANESE = pairs(`
  水=みず=water|学校=がっこう=school|=とても=very|食べる=たべる=to eat|=パン=bread|電車=でんしゃ=train|新しい=あたらしい=new
  =ゆっくり=slowly|友達=ともだち=friend|天気=てんき=weather|読む=よむ=to read|駅=えき=station`) as string[][]

export const CHINESE = pairs(`
  你好=nǐ hǎo=hello|朋友=péngyou=friend|学生=xuésheng=student|喝=hē=to drink|西瓜=xīguā=watermelon|明天=míngtiān=tomorrow
  长=cháng=long|门=mén=door|漂亮=piàoliang=pretty|工作=gōngzuò=to work; job`) as string[][]

export const PROSE = `Learning a language takes time, and most people find that a little every day works better than a long sitting
  once a week. The reason is simple: memory fades, and each return to a word slows the fading. Some learners keep a notebook – a
  small one is enough – and others prefer cards. Whatever you choose, say the words aloud (even on the bus) and try to use them in
  sentences of your own.`

export const HINDI = pairs('पानी=water|किताब=book|विद्यालय=school|मित्र=friend|क्षमा=pardon|सूर्य=sun')

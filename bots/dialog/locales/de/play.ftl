command-play = Paare, Tippen oder Tempo spielen
command-play-argument = Ein Stapel

play-title = Spiele
play-body = Richtige Antworten in Folge vervielfachen deine Punkte. Spiele ändern nie, wann eine Karte fällig ist.
game-match = Paare
game-match-about = räum fünf Bretter mit Paaren ab
game-typing = Tippen
game-typing-about = tipp zehn Antworten ein
game-speed = Tempo
game-speed-about = so viele du in 60 Sekunden schaffst
game-points =
    { $count ->
        [one] { $count } Punkt
       *[other] { $count } Punkte
    }
game-combo = Längste Folge: { $count }
game-best = Dein Rekord: { $count }
game-new-best = Neuer persönlicher Rekord!
game-time-up = Die Zeit ist um!
button-play-again = Neues Spiel
button-other-games = Andere Spiele

refused-play-by-tag = Ein Spiel geht mit einem Stapel oder mit allen, nicht mit einem Schlagwort.
refused-too-few-for-match = „Paare“ braucht einen Stapel mit mindestens vier kurzen Wortpaaren.
refused-too-few-for-typing = „Tippen“ braucht Karten mit einer kurzen Textantwort.
refused-too-few-for-speed = „Tempo“ braucht einen Stapel mit mindestens vier verschiedenen Antworten.

command-play = Chơi Ghép cặp, Gõ từ hoặc Tốc độ
command-play-argument = Một bộ thẻ

play-title = Trò chơi
play-body = Đúng liên tiếp sẽ được nhân điểm. Trò chơi không làm đổi lịch ôn của thẻ.
game-match = Ghép cặp
game-match-about = ghép hết năm bàn
game-typing = Gõ từ
game-typing-about = gõ mười đáp án
game-speed = Tốc độ
game-speed-about = càng nhiều càng tốt trong 60 giây
game-points = { $count } điểm
game-combo = Đúng liên tiếp nhiều nhất: { $count }
game-best = Kỷ lục của bạn: { $count }
game-new-best = Kỷ lục mới!
game-time-up = Hết giờ!
button-play-again = Chơi lại
button-other-games = Trò khác

refused-play-by-tag = Trò chơi dùng một bộ thẻ hoặc tất cả, không dùng nhãn.
refused-too-few-for-match = “Ghép cặp” cần bộ thẻ có ít nhất bốn cặp từ ngắn.
refused-too-few-for-typing = “Gõ từ” cần thẻ có đáp án ngắn bằng chữ.
refused-too-few-for-speed = “Tốc độ” cần bộ thẻ có ít nhất bốn đáp án khác nhau.

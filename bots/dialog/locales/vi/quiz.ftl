command-quiz = Mở đố vui trực tiếp trong chat nhóm
command-quiz-argument = Bộ thẻ để lấy câu hỏi

## Setting one up

live-name = 🎯 Đố vui
live-title = 🎯 Đố vui · { $deck }
live-in-private = Đố vui chơi trong chat nhóm. Hãy thêm mình vào một nhóm rồi gửi { $command } ở đó.
live-which-deck = Mình hỏi từ bộ thẻ nào?
live-no-such-deck = Mình không rõ “{ $name }” là bộ thẻ nào của chat này.
live-plan =
    { $style ->
        [typing] { $count } câu hỏi, gõ để trả lời.
       *[buttons] { $count } câu hỏi, bấm nút để trả lời.
    }
live-how = Ai ở đây cũng trả lời được, mỗi người một lần. Đúng thì có điểm, nhanh thì thêm điểm.
live-started = Sắp có { $count } câu hỏi. Chúc may mắn!
live-button-start = Bắt đầu
live-button-size = { $count } câu
live-button-buttons = Bấm nút
live-button-typing = Gõ đáp án
live-button-other-deck = Bộ khác
live-button-play-alone = Chơi một mình

## Playing

live-question = 🎯 { $deck } · { $place }/{ $count }
live-reply = Hãy trả lời tin nhắn này bằng đáp án của bạn.
live-taken = Đã nhận câu trả lời. Chờ công bố nhé!
live-got-it =
    { $answers ->
        [0] không ai trả lời
       *[other] đúng { $right }/{ $answers }
    }
live-wrong-pick = ❌ { $option } · { $count } người chọn
live-score = { $name } · { $points }
live-someone = Một người chơi
live-my-score = Hạng { $place }/{ $players } · { $points } điểm · đúng { $right }/{ $questions }
live-no-score = Bạn chưa có điểm trong ván này.
live-button-my-score = Điểm của tôi
live-button-stop = Dừng đố vui

## The end

live-podium = 🏁 Hết đố vui · { $deck }
live-ending-finished = Cảm ơn mọi người đã chơi!
live-ending-stopped = Ván đố vui đã bị dừng.
live-ending-idle = Không ai trả lời nên mình dừng ở đây.
live-ending-cut-off = Mình không tiếp tục được nên ván này kết thúc ở đây.
live-turnout = { $players } người chơi · { $questions } câu hỏi
live-misses = Nên xem lại
live-button-replay = Chơi lại câu sai ({ $count })
live-button-new = Ván mới

refused-quiz-needs-group = Đố vui chơi trong chat nhóm.
refused-quiz-running = Chat này đang có một ván đố vui. Vào chơi luôn nhé!
refused-quiz-no-questions = Mình không thấy thẻ nào có đáp án mà mình chấm được.
refused-quiz-not-open = Câu này chưa mở. Lát nữa bạn thử lại nhé.
refused-quiz-closed = Câu này đã hết giờ.
refused-quiz-answered = Bạn đã trả lời câu này rồi.
refused-quiz-over = Ván đố vui đó đã kết thúc.
refused-quiz-not-yours = Chỉ người mở ván, điều hành viên hoặc quản trị viên chat mới dừng được.
refused-group-has-no-deck = Nhóm này chưa có bộ thẻ. Điều hành viên có thể giao một bộ.

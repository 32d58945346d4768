command-quiz = Mở đố vui trực tiếp trong chat nhóm
command-quiz-argument = Bộ thẻ để lấy câu hỏi

## Setting one up

live-name = 🎯 Đố vui
live-title = 🎯 Đố vui · { $deck }
live-in-private = Đố vui chơi trong chat nhóm. Hãy thêm mình vào một nhóm rồi gửi { $command } ở đó.
live-which-deck = Mình hỏi từ bộ thẻ nào?
live-no-such-deck = Mình không rõ “{ $name }” là bộ thẻ nào.
live-plan =
    { $style ->
        [typing] { $count } câu hỏi, gõ để trả lời.
       *[buttons] { $count } câu hỏi, bấm nút để trả lời.
    }
live-plan-race = Đua đến { $goal } câu đúng, { $style ->
    [typing] gõ để trả lời.
   *[buttons] bấm nút để trả lời.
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
refused-quiz-not-yours = Chỉ người mở ván, điều hành viên hoặc quản trị viên chat mới bỏ qua hoặc dừng được.
refused-group-has-no-deck = Nhóm này chưa có bộ thẻ. Điều hành viên có thể giao một bộ.

## Choices

live-no-own-decks = Bạn chưa có bộ thẻ riêng nào. Hãy gửi tệp cho mình trong chat riêng để tạo.
live-button-own-decks = Bộ thẻ của tôi
live-button-show-own = Hiện bộ thẻ của tôi ở đây
live-button-chat-decks = Bộ thẻ của chat này
live-plan-time = ⏱ { $seconds } giây mỗi câu.
live-plan-teams = { $teams } đội. Câu trả lời đầu tiên sẽ xếp bạn vào một đội.
live-race = Ai đúng { $goal } câu trước sẽ thắng. Chúc may mắn!
live-how-unranked = Ai ở đây cũng trả lời được, mỗi người một lần. Chỉ bạn thấy điểm của mình.
live-button-goal = Đua đến { $goal }
live-button-no-goal = Số câu cố định
live-button-teams = { $teams } đội
live-button-no-teams = Không chia đội
live-team-0 = 🔴 Đỏ
live-team-1 = 🔵 Lam
live-team-2 = 🟢 Lục
live-team-3 = 🟡 Vàng
live-your-team = Đội của bạn: { $team }
live-question-race = 🎯 { $deck } · câu { $place } · đua đến { $goal }
live-button-skip = Bỏ qua
live-skipped = đã bỏ qua
live-ending-won = Đã có người thắng!
live-answered = { $answers } người trả lời
live-missed-privately = { $answers } người trả lời, ít nhất { $misses } người sai
live-own-score = Đúng { $right }/{ $questions }

## Results by question

live-button-results = Kết quả từng câu
live-results = 📊 Kết quả đố vui · { $deck }
live-column-number = Số
live-column-question = Câu hỏi
live-column-answer = Đáp án
live-column-answers = Lượt trả lời
live-column-misses = Sai
live-column-seconds = Số giây trung bình
live-column-mistake = Lỗi hay gặp nhất
refused-quiz-results-not-yours = Kết quả từng câu chỉ dành cho người mở ván, trong vòng một tuần.
refused-quiz-deck = Bộ thẻ đó không thuộc chat này, cũng không phải của bạn. Chỉ chủ bộ thẻ mới dùng được.
refused-quiz-unranked = Nhóm này không xếp hạng nên đố vui không có đội hay cuộc đua.
refused-quiz-goal = Bộ thẻ có quá ít câu để đua đến { $goal }. Hãy chọn số nhỏ hơn.

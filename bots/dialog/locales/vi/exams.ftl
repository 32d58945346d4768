command-exam = Ôn cho bài thi vào một ngày cụ thể
command-exam-argument = Bộ thẻ hoặc #nhãn và ngày thi, như “Sinh học 9 tháng 3” hoặc “3 ngày nữa”

exams-title = Các kỳ thi của bạn
exams-open = Mở một kỳ thi
exam-about = Cho mình ngày thi, mỗi ngày mình sẽ hỏi những thẻ giúp bạn nhiều nhất vào hôm đó.
exam-deck-ask = Bạn thi bộ thẻ nào?
exam-all-decks = Mọi bộ thẻ
exam-day-ask = Khi nào bạn thi?
exam-typed = Bạn cũng có thể gõ: { $command } 9 tháng 3
exam-day-unknown = Mình không đọc được ngày trong “{ $text }”. Hãy thử “9 tháng 3”, “thứ sáu” hoặc “10 ngày nữa”.
form-exam-title = Ngày thi
field-exam-day = Khi nào?
field-exam-day-hint = Ví dụ 9 tháng 3, thứ sáu hoặc 10 ngày nữa

exam-days-left =
    { $count ->
        [0] hôm nay
        [1] ngày mai
       *[other] còn { $count } ngày
    }
exam-line = { $name }: { $when } · khoảng { $percent }%
exam-line-note = Đó là phần bạn sẽ nhớ vào ngày đó, nếu theo đúng kế hoạch.
exam-others = Kỳ thi sau đó: { $count }
exam-forecast-intro = Trong { $count } thẻ, vào ngày thi bạn sẽ nhớ được:
exam-amount = { $minutes } phút mỗi ngày: khoảng { $percent }%
exam-without-study = Nếu không học thêm: khoảng { $percent }%
exam-too-short = Không đủ thời gian để học hết, kể cả với { $minutes } phút mỗi ngày.
exam-unmet = Số thẻ không kịp học: { $count }.
exam-too-short-advice = Một nhãn hoặc bộ thẻ nhỏ hơn sẽ dễ nhớ hơn.
exam-typical = Đây là dự báo cho người học điển hình. Mình sẽ chỉnh theo câu trả lời của bạn.
exam-amount-ask = Mỗi ngày bạn học được bao lâu?
exam-met = Thẻ đã gặp: { $met } trên { $cards }
exam-left-today = Hôm nay còn khoảng { $minutes } phút
exam-done-today = Phần hôm nay đã xong.
exam-falls-short = Học thêm phút mỗi ngày thì dự báo sẽ cao hơn.
exam-nothing-more = Hôm nay ôn thêm cũng không giúp được thẻ nào.
exam-stop-ask = Dừng ôn thi “{ $name }”? Tiến độ vẫn còn, và các thẻ trở về lịch bình thường.
exam-stopped = Đã dừng. Các thẻ đã trở về lịch bình thường.
exam-ended = Kế hoạch cho “{ $name }” đã kết thúc. Các thẻ đã trở về lịch bình thường.

exam-button-prepare = Ôn thi
exam-button-list = Kỳ thi
exam-button-new = Kỳ thi mới
exam-button-days =
    { $count ->
        [1] Ngày mai
       *[other] { $count } ngày nữa
    }
exam-button-other-day = Ngày khác
exam-button-day = Đổi ngày
exam-button-minutes = Phút mỗi ngày
exam-button-study = Học { $name } · { $minutes } phút
exam-button-more = Học thêm hôm nay
exam-button-plan = Kế hoạch của tôi
exam-button-stop = Dừng ôn thi
exam-button-yes-stop = Có, dừng

refused-exam-past = Ngày đó đã qua. Hãy chọn hôm nay hoặc một ngày sau.
refused-exam-too-far = Mình chỉ lập kế hoạch trước tối đa một năm. Trước đó, ôn tập bình thường là đủ.
refused-exam-no-cards = Ở đó chưa có thẻ nào để ôn.
refused-exam-too-many = Bạn có thể ôn tối đa { $limit } kỳ thi cùng lúc. Hãy dừng bớt một kỳ.
refused-exam-set-work = Chỉ người giao bài mới đổi được ngày.
refused-exam-unread = Mình không thấy ngày hay bộ thẻ nào trong “{ $text }”. Hãy thử “{ $command } 3 ngày nữa”, hoặc tên bộ thẻ kèm ngày.

command-drills = Lịch bài luyện của nhóm bạn
command-drills-argument = Ví dụ: ngày thường lúc 09:30, 5 thẻ từ Thuật ngữ

## A group's drills

drills-name = 🗓 Bài luyện
drills-title = 🗓 Bài luyện · { $group }
drills-none = Chưa có lịch nào. Bài luyện gồm vài thẻ mà nhóm đang quên dần, được đăng vào giờ cố định và trả lời riêng.
drills-no-group = Bài luyện gồm vài thẻ để nhóm học trả lời vào những ngày cố định. Hãy lập hoặc tham gia một nhóm trước.
drills-which-group = Cho nhóm nào?
drills-choose-group = Chọn nhóm
drills-zone = Múi giờ: { $place }
drills-open =
    { $takers ->
        [0] Đang mở hôm nay: { $deck }. Bạn mở màn nhé!
       *[other] Đang mở hôm nay: { $deck }. { $takers } người đã làm.
    }
drills-remove = Xóa một lịch
drill-schedule = { $days } lúc { $time }, { $count } thẻ từ { $deck }
drill-button-take = Làm bài
drill-button-manage = Quản lý riêng
drill-button-new = Lịch mới
drill-button-type = Gõ lịch
drill-button-remove = Xóa { $time } · { $deck }
drill-button-results = Kết quả
drill-button-groups = Nhóm học

## Scheduling

drill-new = Lịch bài luyện mới
drill-ask-days = Vào những ngày nào?
drill-ask-time = Lúc mấy giờ? Sau đó bài sẽ mở đến hết ngày.
drill-ask-size = Mỗi lần bao nhiêu thẻ?
drill-button-size = { $count } thẻ
drill-field = Lịch
drill-field-hint = ngày thường lúc 09:30, 5 thẻ từ Thuật ngữ
drill-scheduled = ✅ Đã lên lịch bài luyện.
drill-removed = Đã xóa lịch đó.

## Taking one

drill-title = 🗓 Bài luyện · { $deck }
drill-post = Hôm nay có { $count } thẻ cần ôn lại. Bạn trả lời riêng, đến { $time } (giờ { $place }).
drill-post-closed =
    { $takers ->
        [0] Bài luyện này đã đóng.
       *[other] Bài luyện này đã đóng. { $takers } người đã làm.
    }
drill-call = Hôm nay { $group } có { $count } thẻ cho bạn.
drill-news = 🗓 { $group } vừa đăng một bài luyện. Xem { $command }.
drill-is-private = Mỗi thẻ một lần trả lời. Câu trả lời của bạn chỉ tính vào tổng của nhóm.
drill-is-shared = Mỗi thẻ một lần trả lời. Trưởng nhóm xem được kết quả của bạn.
drill-summary-done = Xong bài luyện
drill-summary-paused = Đã tạm dừng. Bạn có thể làm nốt bất cứ lúc nào trong hôm nay.
drill-summary-late = Bài luyện này đã đóng

## Results

drill-results = 📊 Kết quả bài luyện · { $group } · { $days } ngày qua
drill-results-none = Không có bài luyện nào trong thời gian đó.
drill-participation = Mức tham gia các bài gần đây
drill-turnout = { $date } · { $takers }/{ $members }
drill-hardest = Từ khó nhất
drill-hardest-none = Chưa có câu sai nào để hiện.
drill-term = { $term } · sai { $misses }/{ $answers }
drill-withheld = Có { $count } câu trả lời không được tính. Câu trả lời riêng tư chỉ tính khi có ít nhất { $least } người trả lời trong một bài đã đóng hoặc một tuần đã qua.
drill-people = Thành viên
drill-person =
    { $drills ->
        [0] { $name } · chưa làm bài nào
       *[other] { $name } · { $drills } bài · đúng { $right }/{ $answers }
    }
drill-people-accepted = Chỉ liệt kê thành viên đã đồng ý với quy định, cùng câu trả lời từ lúc đó.
drill-button-csv = Tải CSV
drill-column-day = Ngày
drill-column-deck = Bộ thẻ
drill-column-cards = Số thẻ
drill-column-takers = Tham gia
drill-column-members = Thành viên
drill-column-term = Từ
drill-column-meaning = Nghĩa
drill-column-answers = Lượt trả lời
drill-column-misses = Sai
drill-column-name = Tên
drill-column-drills = Bài luyện
drill-column-right = Đúng

refused-drill-unreadable = Mình không đọc được lịch đó. Thử viết như “ngày thường lúc 09:30, 5 thẻ từ Thuật ngữ”.
refused-drill-which-deck = Sau chữ “từ”, hãy ghi tên một bộ thẻ của nhóm: { $decks }.
refused-drill-which-group = Bạn đang ở nhiều nhóm. Hãy gửi trong chat của nhóm, hoặc mở phần bài luyện của nhóm và gõ lịch ở đó.
refused-drill-size = Mỗi bài luyện có từ 1 đến { $limit } thẻ.
refused-drill-quiet = Giờ đó nằm trong giờ yên lặng của nhóm. Bạn chọn giờ khác nhé.
refused-drill-limit = Mỗi nhóm có tối đa { $limit } lịch bài luyện. Hãy xóa bớt một lịch.
refused-drill-closed = Bài luyện đó đã đóng.
refused-drill-done = Bạn đã làm bài luyện này rồi.
refused-drill-no-cards = Bài luyện này không có thẻ nào bạn đang học. Có thể bạn đã gỡ bộ thẻ hoặc tạm gác các thẻ đó.

## Pauses

drill-button-break = Tạm dừng hoặc bỏ qua
drill-ask-break = Áp dụng cho mọi bài luyện của nhóm. Sau đó chúng tự chạy lại.
drill-choose-skip = Bỏ qua một ngày
drill-button-skip = Bỏ qua { $date }
drill-button-pause-week = Dừng một tuần
drill-button-pause-until = Dừng đến…
drill-button-resume = Chạy lại bài luyện
drill-form-pause-title = Tạm dừng bài luyện
drill-field-resume = Ngày bắt đầu lại
drills-paused = ⏸ Tạm dừng đến { $date }
drills-skipped = ⏭ Không có bài luyện vào: { $dates }
drills-next = Bài luyện kế tiếp: { $date }
drill-capped = Nếu mọi câu trả lời riêng cho một từ đều sai, một lỗi sẽ không được tính để không lộ ai.
refused-drill-no-schedule = Nhóm này chưa có lịch bài luyện nên không có gì để tạm dừng.
refused-drill-break-date = Hãy chọn một ngày sắp tới, trong vòng { $limit } ngày.

## What each of a group's CSV files holds

csv-about-work-members = Tiến độ của từng thành viên
csv-about-work-cards = Số thành viên trả lời sai từng thẻ
csv-about-drill-participation = Số người tham gia mỗi lần
csv-about-drill-terms = Số lần trả lời sai từng thuật ngữ
csv-about-drill-people = Kết quả của từng thành viên đồng ý chia sẻ
csv-about-quiz-questions = Kết quả từng câu hỏi

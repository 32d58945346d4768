work-terms = Trưởng nhóm xem được kết quả bài luyện của bạn. Với bài được giao, họ thấy bạn đã bắt đầu chưa, học đến đâu, mức dự báo và những thẻ bạn sai, và có thể nhắc bạn một lần. Họ không thấy câu trả lời nào khác của bạn.

## A group's work

work-button-list = Bài được giao
work-list-title = 📝 Bài được giao · { $group }
work-list-none = Hiện chưa có bài nào được giao.
work-list-how = Giao một bộ thẻ hoặc một nhãn kèm hạn. Mỗi thành viên nhận một kế hoạch hằng ngày để kịp hạn.
work-line = { $work } · hạn { $date }
work-choose = Mở một bài

## Setting it

work-button-new = Giao bài
work-ask-deck = Cả nhóm cần học bộ thẻ nào?
work-no-decks = Bạn chưa có bộ thẻ nào để giao. Hãy gửi tệp hoặc thêm thẻ trước.
work-ask-tag = Cả bộ, hay chỉ các thẻ có một nhãn?
work-choose-tag = Chọn nhãn
work-button-whole = Cả bộ thẻ
work-button-other-tag = Nhãn khác
work-field-tag = Nhãn
work-ask-date = Hạn là khi nào? Cả nhóm được báo ngay khi bạn chọn.
work-button-other-date = Ngày khác
work-field-date = Ngày
work-field-date-hint = thứ sáu, 18 tháng 3, hoặc sau 10 ngày
work-is-set = ✅ Đã giao bài, mỗi thành viên sẽ nhận kế hoạch hằng ngày.

## What the teacher sees

work-due = 📝 { $work } · hạn { $date }
work-days-left = Còn { $count } ngày
work-due-today = Hôm nay đến hạn.
work-is-over = Đã qua hạn.
work-counts = Đã bắt đầu: { $started }/{ $sharers } · Đúng tiến độ: { $onCourse }/{ $sharers }
work-no-students = Chưa có ai tham gia. Ai tham gia cũng sẽ nhận bài này.
work-rule-off = Nội quy nhóm không cho bạn xem tiến độ của thành viên. Bạn có thể đề nghị họ chia sẻ.
work-button-ask = Đề nghị chia sẻ
work-asked = Mình đang hỏi các thành viên. Bạn sẽ thấy những ai đồng ý.
work-status-not-started = chưa bắt đầu
work-nothing-since = chưa học từ khi giao bài
work-status-behind = đang chậm
work-status-on-course = đúng tiến độ
work-status-private = chưa đồng ý chia sẻ
work-progress = đã gặp { $met }/{ $cards } thẻ · dự báo { $percent }%
work-hardest = Thẻ khó nhất
work-card = { $card } · { $misses }/{ $answers } người sai
work-button-nudge = Nhắc người đang chậm
work-ask-nudge = Nhắc tất cả những ai chưa bắt đầu hoặc đang chậm? Mỗi bài chỉ nhắc được một lần. Ai chia sẻ kết quả hoặc nhận tin sẽ được nhắn riêng. Những người khác sẽ thấy khi mở bot lần tới.
work-button-nudge-yes = Gửi lời nhắc
work-nudged = 🔔 Bạn đã nhắc những người đang chậm.
work-button-move = Đổi hạn
work-button-withdraw = Thu hồi
work-ask-withdraw = Thu hồi { $work }? Kế hoạch của thành viên và báo cáo này sẽ mất. Họ vẫn giữ bộ thẻ và những gì đã học.
work-withdrawn = Đã thu hồi bài đó.
work-column-name = Tên
work-column-status = Trạng thái
work-column-met = Thẻ đã gặp
work-column-cards = Số thẻ
work-column-forecast = Dự báo (%)
work-column-studied = Học lần cuối
work-column-front = Mặt trước
work-column-back = Mặt sau
work-column-answered = Số người trả lời
work-column-missed = Số người sai

## What a member sees

work-call-set = 📝 { $group } có bài mới: { $work }, hạn { $date }.
work-call-moved = 📝 { $group } đổi hạn cho { $work }: { $date }.
work-call-ended = 🏁 { $group }: { $work } đã qua hạn. Báo cáo cho biết kết quả của lớp.
work-button-report = Xem báo cáo
work-call-nudge = 🔔 Lời nhắc từ { $group }: { $work } đến hạn vào { $date }. Vài phút hôm nay sẽ giúp bạn nhiều.
work-post-how = Mỗi người có kế hoạch hằng ngày riêng và học riêng.
work-button-start = Học bài này
work-button-plan = Kế hoạch của tôi
work-own-status = Bạn: { $status }
work-sharing-off = Trưởng nhóm không thấy tiến độ của bạn ở bài này.
work-sharing-unasked = Chưa có gì của bài này được chia sẻ. Nếu bạn đồng ý:
work-sharing-agreed = Bạn đã đồng ý điều này:
work-button-agree = Đồng ý và học
work-button-study-privately = Học mà không chia sẻ
work-button-stop-sharing = Ngừng chia sẻ
refused-work-date = Hãy chọn ngày sau hôm nay và trong vòng { $limit } ngày.
refused-day-unreadable = Mình không đọc được ngày đó. Thử “thứ sáu”, “18 tháng 3” hoặc “sau 10 ngày”.
refused-work-limit = Mỗi nhóm có tối đa { $limit } bài đang mở. Hãy thu hồi một bài trước.
refused-work-no-cards = Mình không thấy thẻ nào để giao. Bộ thẻ có thể trống, không còn trong danh sách của bạn, hoặc không có nhãn đó.
refused-work-over = Bài đó đã qua hạn.
refused-work-nudged = Bạn đã gửi lời nhắc duy nhất cho bài này rồi.

## Both

work-forecast-note = Dự báo là tỉ lệ thẻ còn nhớ vào ngày đến hạn, nếu theo đúng kế hoạch hằng ngày.

## The teacher's overview

work-names-not-started = Chưa bắt đầu: { $names }
work-names-behind = Đang chậm: { $names }
work-names-on-course = Đúng tiến độ: { $names }
work-names-private = Không chia sẻ: { $names }
work-button-members = Từng thành viên

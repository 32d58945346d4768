## In a chat

result-in-private = Kết quả sẽ có trong chat riêng của chúng ta.
group-ask-admins = Bạn có thể nhờ { $names }.
greeting-title = 👋 Xin chào, mình là Deckhand
greeting-body = Mình biến tệp PDF hoặc danh sách từ thành thẻ để cả chat cùng học. Quản trị viên chỉ cần chọn kiểu nhóm, gửi một tệp và chọn giờ.
greeting-connect = Để kết nối nhóm bạn đã có, hãy gửi { $command }.
greeting-begun = Nhóm { $name } đang được thiết lập. Nút tham gia sẽ hiện ở đây.
greeting-done = Chat này cùng học trong nhóm { $name }. Gửi { $command } để xem nhóm và tham gia.
setup-about-friends = Bạn bè: giờ học chung, bảng tuần, cột mốc và xu.
setup-about-class = Lớp học: giáo viên giao bài và xem tiến độ của những ai đồng ý.
setup-about-workplace = Công sở: bài luyện ngắn, không có xu, cột mốc hay xếp hạng.
setup-button-preset = Thiết lập: { $preset }
setup-button-continue = Thiết lập tiếp
setup-in-private = Việc thiết lập sẽ tiếp tục trong chat riêng của chúng ta.
setup-drill-kept = Chat này chưa có nhóm học. Hãy lập nhóm, và nhóm sẽ có lịch này:
setup-file-taken = Mình đang đọc tệp. Bản nháp sẽ ở trong chat riêng của chúng ta để bạn kiểm tra và lưu thẻ.
setup-file-for-chat = Để học cùng chat này, hãy chọn kiểu nhóm:
setup-button-draft = Mở bản nháp

## The owner's choices

setup-new-title = Nhóm này dành cho ai?
setup-title = { $name } · thiết lập
setup-deck-chosen = Thẻ: { $name }
setup-deck-send = Thẻ: gửi cho mình một tệp (PDF, Anki, bảng tính hoặc danh sách từ), hoặc chọn một bộ thẻ.
setup-deck-send-private = Thẻ: gửi cho mình một tệp (PDF, Anki, bảng tính hoặc danh sách từ) trong chat riêng, hoặc chọn một bộ thẻ.
setup-deck-send-command = Thẻ: đính kèm một tệp (PDF, Anki, bảng tính hoặc danh sách từ) vào lệnh { $command } ở đây, hoặc chọn một bộ thẻ.
setup-schedule-ask = Lịch: khi nào mình nên gọi mọi người?
setup-schedule-type = Bấm một giờ, hoặc gõ, ví dụ “thứ 2, thứ 4 17:30”.
setup-schedule-bad = Mình không đọc được “{ $text }” thành ngày và giờ. Hãy thử “thứ 2, thứ 4 17:30”.
setup-field-when = Ngày và giờ
setup-field-when-hint = Ví dụ: thứ 2, thứ 4 17:30
setup-zone-ask = Múi giờ: nhóm ở đâu? Mỗi nơi hiện giờ hiện tại của nơi đó.
setup-zone-type = Hoặc gõ tên thành phố của bạn.
setup-button-other-place = Nơi khác
setup-button-other-deck = Bộ thẻ khác
setup-button-other-schedule = Lịch khác
setup-button-no-schedule = Không cần lịch
setup-button-start = Bắt đầu nhóm
setup-card-posted = Nút tham gia đã có trong nhóm chat. Bạn có thể thêm thẻ ngay bây giờ hoặc để sau.
setup-more-places = Các nơi khác

## A draft for the group

setup-button-save = Lưu cho { $name }
setup-button-save-as = Lưu cho: { $preset }
setup-button-save-own = Chỉ lưu cho mình
setup-offer = Học cùng { $name } nhé? Mọi thành viên sẽ nhận bộ thẻ và các chỉnh sửa.
setup-button-offer = Học cùng { $name }

## Rows

rows-kept-title = { $count } dòng
rows-left-out-title = { $count } dòng bị bỏ
rows-kept-about = Bấm số để sửa hoặc bỏ dòng đó.
rows-left-out-about = Bấm số để tạo thẻ từ dòng đó.
rows-unlisted = Cũng bị bỏ nhưng quá nhiều để liệt kê: { $count }.
row-title = Dòng { $number }
row-next = Dòng sau: { $text }
row-left-out = Bị bỏ: { $reason }.
row-dropped = Đã bỏ dòng { $number }.
row-restored = Dòng { $number } đã vào bản nháp.
rows-dropped = Đã bỏ { $count } dòng.
rows-tagged = Đã gắn nhãn { $count } dòng.
rows-unknown = Mình không thấy các dòng đó. Hãy ghi số dòng, như 3-10 hoặc 1, 4, 7.
button-drop-row = Bỏ
button-merge-rows = Gộp dòng sau
button-restore-row = Lấy lại
button-rescue-row = Tạo thẻ
button-drop-range = Bỏ nhiều dòng
button-tag-range = Gắn nhãn dòng
field-rows = Số dòng
field-rows-hint = Ví dụ 3-10 hoặc 1, 4, 7

doubt-unusual-length = Dòng này dài hơn hẳn các dòng khác.
doubt-unusual-script = Dòng này dùng hệ chữ khác các dòng còn lại.
doubt-unsure-split = Mình không chắc mặt trước kết thúc ở đâu.
doubt-unsure-letters = Có thể mình đọc nhầm vài chữ.
doubt-same-sides = Hai mặt giống hệt nhau.

left-out-heading = tiêu đề
left-out-page-furniture = đầu trang hoặc chân trang
left-out-comment = lời chú
left-out-one-side = chỉ có một mặt
left-out-not-a-pair = không phải một cặp
left-out-duplicate = trùng dòng khác
left-out-too-long = quá dài
left-out-missing-media = thiếu ảnh hoặc âm thanh
left-out-unsupported-media = loại tệp mình không hiển thị được
left-out-not-for-chat = không hỏi được trong chat
left-out-scanned = trang quét, không có chữ để đọc
left-out-dropped = do bạn bỏ
left-out-merged = đã gộp vào dòng trước
left-out-replaced = không có trong tệp bạn gửi lại

## Options

draft-options-about = Chưa có gì được lưu cho đến khi bạn quay lại và xác nhận.
button-swap-sides = Đảo hai mặt
button-columns = Các cột
button-choose-deck = Thêm vào bộ
button-edit-csv = Sửa bằng CSV
form-draft-name-title = Đặt tên bộ thẻ
draft-target-ask = Cho các thẻ này vào bộ nào?
pick-a-deck = Chọn bộ thẻ

duplicates-title = { $count } dòng đã có trong bộ thẻ
duplicate-known = Trong bộ thẻ: { $text }
duplicates-update = Cập nhật
duplicates-merge = Gộp
duplicates-skip = Bỏ qua
duplicates-keep = Giữ cả hai
duplicates-update-about = “Cập nhật” lấy nội dung mới và giữ tiến độ của bạn.
duplicates-merge-about = “Gộp” ghép các nghĩa lại và giữ tiến độ của bạn.
duplicates-skip-about = “Bỏ qua” để nguyên ghi chú trong bộ thẻ.
duplicates-keep-about = “Giữ cả hai” thêm một ghi chú nữa.

columns-about = Bấm số để cho mình biết cột đó chứa gì.
column-ask = Cột này chứa gì?
role-front = Mặt trước
role-back = Mặt sau
role-example = Ví dụ
role-transcription = Phiên âm
role-article = Mạo từ
role-plural = Số nhiều
role-partOfSpeech = Từ loại
role-level = Trình độ
role-remark = Chú thích
role-tags = Nhãn
role-wrongOption = Đáp án sai
role-ignored = Không dùng

readings-ask = Các cách đọc khác:
reading-title = Cách đọc { $number } · { $count } ghi chú
button-reading = Cách đọc { $number }
button-first-reading = Như ban đầu

## Reading by example

examples-ask = Hãy gõ một hoặc hai thẻ của bạn cho đúng, mỗi thẻ một dòng, mình sẽ đọc phần còn lại y như vậy:
examples-sample = mặt trước - mặt sau
examples-long = Mặt nào dài thì thay phần giữa bằng ...
examples-none = Tệp này đã quy định sẵn các thẻ. Bạn có thể đổi hai mặt ở đây, hoặc quay lại để sửa từng dòng.
button-type-examples = Gõ thẻ mẫu
form-examples-title = Thẻ mẫu
field-examples = Một hoặc hai thẻ
field-examples-hint = mặt trước - mặt sau, mỗi thẻ một dòng. Mặt nào dài thì thay phần giữa bằng ...
refused-too-many-examples = Hai thẻ là đủ. Mỗi thẻ một dòng, mặt nào dài thì thay phần giữa bằng ...
refused-example-one-side = Mình không biết mặt trước của “{ $text }” hết ở đâu. Hãy đặt dấu gạch giữa hai mặt.
refused-example-not-found = Mình không thấy “{ $text }” trong danh sách. Hãy chép đúng như trong đó, hoặc thử thẻ khác.
refused-example-not-learned = Mình không lấy được thẻ “{ $text }” từ danh sách. Hãy kiểm tra lại hoặc thử thẻ khác. Nếu các mặt có dấu gạch, hãy ngăn chúng bằng |.
draft-unchanged = Bản nháp của bạn vẫn như cũ.
draft-edits-kept = Số dòng được giữ như bạn đã sửa: { $count }.
row-to-all = Đã sửa. Nếu các dòng khác cũng sai như vậy, mình có thể đọc lại tất cả theo dòng này.
button-do-to-all = Áp dụng cho mọi dòng

## Pages and sheets

button-pages = Chọn trang
button-type-pages = Gõ số trang
button-all-pages = Mọi trang
field-pages = Số trang
field-pages-hint = Ví dụ 180-190 hoặc 3, 7-9
pages-count = Số trang của tệp PDF: { $count }
pages-ask = Danh sách nằm ở trang nào? Hãy gõ số trang theo trình xem PDF, ví dụ 180-190.
pages-or-section-ask = Danh sách nằm ở đâu? Hãy chọn một phần, hoặc gõ số trang theo trình xem PDF, ví dụ 180-190.
pages-sections = Chọn một phần
pages-unknown = Đó không phải số trang. Hãy gõ như 180-190 hoặc 3, 7-9.
button-sheets = Trang tính
button-read-sheets = Đọc các trang này
sheets-about = Chạm vào số để chọn hoặc bỏ chọn trang tính đó.

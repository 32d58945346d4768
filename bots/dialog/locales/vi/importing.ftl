command-import = Tạo bộ thẻ từ tệp

import-title = Gửi mình danh sách từ
import-about = Đính kèm tệp tối đa { $limitMb } MB, lúc nào cũng được. Bạn sẽ xem thẻ trước khi lưu.
import-formats =
    • Tệp PDF, Word, Excel, PowerPoint hoặc LibreOffice
    • CSV hoặc văn bản thường, kể cả từ Quizlet, Obsidian hoặc Logseq
    • Gói Anki, kèm tiến độ của bạn
    • Ảnh chụp hoặc bản quét danh sách
    • Tệp zip chứa ảnh
import-paste = Nếu chỉ vài từ, hãy dùng { $command }.
button-open-draft = Làm tiếp “{ $name }”

## While a file is read, and when it gives no cards

draft-reading = Đang đọc…
draft-waiting = Mình đang đọc các tệp khác. Tệp của bạn đang xếp hàng, đọc xong mình sẽ hiện ngay ở đây.
unread-empty = Tệp này trống. Bạn kiểm tra đã lưu chưa rồi gửi lại nhé.
unread-locked = Tệp này có mật khẩu. Hãy gửi mình bản không khóa.
unread-damaged = Tệp này bị hỏng hoặc thiếu. Hãy xuất hoặc tải lại rồi gửi bản mới.
unread-unsupported = Mình không đọc được loại tệp này. Hãy gửi dạng PDF, CSV, văn bản, xlsx, docx hoặc gói Anki.
unread-scanned = Đây là bản quét hoặc ảnh chụp, không có lớp chữ. Mình có thể thử nhận dạng chữ (OCR).
unread-garbled = Chữ trong tệp PDF này bị lỗi. Mình có thể thử nhận dạng chữ từ hình các trang (OCR).
unread-illegible = Mình không nhận ra danh sách nào. Thử ngôn ngữ khác, hoặc ảnh nét hơn chụp thẳng từ trên xuống.
unread-prose = Đây là văn xuôi, không phải danh sách. Mình cần các cặp: hai cột, hoặc các dòng như “dog - con chó”.
unread-no-cards = Mình không thấy thẻ nào trong tệp. Mỗi thẻ cần mặt trước và mặt sau: hai cột, hoặc các dòng như “dog - con chó”.
unread-teach = Nếu trong đó có thẻ, hãy chạm “Chưa đúng?” và cho mình xem một hai thẻ.
unread-no-meanings = Mình thấy { $count } từ nhưng không có nghĩa. Mình có thể gửi tệp CSV để bạn điền vào.
unread-no-such-pages = Tệp PDF này hết ở trang { $pageCount }. Hãy chọn các trang trong khoảng đó.
unread-too-deep = Tệp này lồng sâu hơn giới hạn { $limit } cấp. Hãy lưu thành văn bản thường hoặc CSV rồi gửi lại.
unread-reader-failed = Xin lỗi, mình đọc tệp này không thành. Lỗi là ở mình, không phải ở tệp. Hãy thử định dạng khác, hoặc báo mã { $reference } cho người vận hành bot.
unread-too-large = Tệp vượt giới hạn { $limitMb } MB. Hãy chia nhỏ, hoặc xuất không kèm ảnh và âm thanh.
unread-unpacks-too-large = Tệp giải nén ra vượt giới hạn { $limitMb } MB. Hãy chia thành các tệp nhỏ hơn.
unread-out-of-memory = Đọc tệp này tốn hơn giới hạn { $limitMb } MB bộ nhớ. Hãy chia thành các tệp nhỏ hơn.
unread-too-many-pages = Tệp PDF vượt giới hạn { $limit } trang. Hãy chọn các trang có danh sách.
unread-too-many-ocr-pages = Mỗi lần mình nhận dạng được tối đa { $limit } trang quét. Hãy chọn các trang cần đọc.
unread-too-many-notes = Tệp có hơn { $limit } ghi chú, quá sức chứa của một bộ thẻ. Hãy gửi từng phần.
unread-too-slow = Đọc tệp này lâu hơn giới hạn { $limitSeconds } giây. Hãy gửi từng phần, hoặc gửi dạng CSV.
unread-ocr-language-missing = Mình chưa có dữ liệu để nhận dạng “{ $language }”. Người vận hành bot có thể cài thêm.
unread-unavailable = Mình không tải được tệp, có thể nó đã bị xóa. Bạn gửi lại nhé.
unread-failed = Bên mình gặp trục trặc khi đọc tệp. Chưa có gì được lưu. Bạn thử lại nhé.
button-ocr = Nhận dạng chữ
button-read-again = Thử lại
ocr-ask = Trong đó có những ngôn ngữ nào? Chọn tối đa { $limit }.
button-run-ocr = Đọc
ocr-data-missing = Mình chưa có dữ liệu OCR cho { $names }. Người vận hành bot có thể cài thêm.
button-list-words = Nhận CSV để điền
words-listed = Đây là các từ của bạn. Hãy điền nghĩa vào cột “Back” rồi gửi lại tệp. Từ nào để trống sẽ bị bỏ.

## The preview

draft-new-deck = Bộ thẻ mới gồm { $count } ghi chú
draft-for-deck = { $count } ghi chú cho bộ thẻ này
draft-more = …và { $count } ghi chú nữa
draft-doubtful = { $count } dòng nên xem lại, được xếp lên đầu.
draft-left-out = { $count } dòng bị bỏ.
draft-reviews = Kèm theo { $count } lượt ôn trước đây.
draft-duplicates-update = Đã có trong bộ thẻ: { $count }. Sẽ cập nhật và giữ tiến độ: { $changed }.
draft-duplicates-merge = Đã có trong bộ thẻ: { $count }. Sẽ gộp và giữ tiến độ: { $changed }.
draft-duplicates-skip = Đã có trong bộ thẻ, sẽ bỏ qua: { $count }.
draft-duplicates-keep = Đã có trong bộ thẻ, sẽ thêm lần nữa: { $count }.
button-save-draft = Lưu
button-check-rows = Xem các dòng
button-left-out = Dòng bị bỏ
button-duplicates = Trùng lặp
button-draft-options = Tùy chọn
button-discard = Bỏ nháp
button-back-to-draft = Về bản nháp
draft-discarded = Đã bỏ bản nháp. Không có gì được lưu.
draft-sheets-left-out = Trang tính bị bỏ: { $names }
draft-pages = Các trang đã chọn: { $pages }
draft-taught = Đọc theo mẫu: { $text }
button-not-right = Chưa đúng?
button-save-anyway = Vẫn lưu

## What looks wrong with a reading

warning-repeated-side = Một mặt thẻ cứ lặp lại vài giá trị giống nhau.
warning-mixed-side = Một mặt thẻ đổi hệ chữ hoặc độ dài giữa các thẻ.
warning-cut-sides = Một số thẻ có vẻ bị cắt giữa câu.
warning-merged-cards = Một số thẻ có vẻ chứa cả thẻ khác bên trong.
warning-numbering-gaps = Số thứ tự bị nhảy, nên có thể thiếu thẻ.
warning-text-left-over = Nhiều chữ trong tệp không nằm trong thẻ nào.
warning-uneven-parts = Một số trang cho ít thẻ hơn hẳn các trang khác.
warning-not-cards = Phần này giống mục lục, bảng tra hoặc văn xuôi hơn là thẻ.
warning-ambiguous = Tệp này có nhiều cách đọc, có thể mình đã chọn sai.
warning-unsure-letters = Các chữ này có thể không giống chữ trên trang.
warning-sample = Ví dụ: “{ $text }”
page-tinted = Trang { $page } theo cách mình đọc: mặt trước màu xanh, mặt sau màu cam.
page-tinted-swapped = Trang { $page } theo cách mình đọc: mặt trước màu cam, mặt sau màu xanh.
page-plain = Đây là trang { $page }.
page-drawing = Hình của trang sắp có…

## Saving and undoing

draft-saving = Đang lưu…
draft-undoing = Đang hoàn tác lần nhập…
draft-step-failed = Bên mình gặp trục trặc, chưa có gì bị thay đổi. Bạn thử lại nhé.
saved-added = Đã lưu { $count } ghi chú mới.
saved-changed = Đã cập nhật { $count } ghi chú và giữ tiến độ của bạn.
saved-known = { $count } ghi chú đã có sẵn.
saved-reviews = Lịch ôn của bạn dựa trên { $count } lượt ôn trước đây.
button-open-deck = Mở bộ thẻ
button-undo-import = Hoàn tác nhập
button-yes-undo = Hoàn tác
draft-undo-ask = Hoàn tác lần nhập này? Ghi chú đã thêm sẽ mất cùng tiến độ, còn ghi chú đã sửa sẽ trở lại như cũ.
draft-undone = Đã hoàn tác lần nhập.

refused-draft-empty = Mọi dòng đều bị bỏ nên không có gì để lưu.
refused-draft-closed =
    { $state ->
        [saved] Bản nháp này đã được lưu. Bạn có thể sửa ghi chú trong bộ thẻ.
        [discarded] Bản nháp này đã bị bỏ.
       *[other] Lúc này chưa sửa được bản nháp.
    }
refused-too-many-imports = Mỗi ngày mình đọc được tối đa { $limit } tệp cho bạn. Phần còn lại để mai gửi nhé.

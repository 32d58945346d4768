command-search = Tìm và sắp xếp ghi chú
command-search-argument = Từ cần tìm, hoặc một #nhãn

## The list

notebook-title = Sổ tay của bạn
notebook-searching = Đang tìm “{ $text }”
notebook-deck-gone = Một bộ thẻ bạn đã gỡ
notebook-nothing = Không có ghi chú nào. Thử từ khác, bớt bộ lọc, hoặc gửi mình danh sách từ.
notebook-empty = Mọi từ bạn thêm hoặc học sẽ nằm ở đây để tìm và sắp xếp.
notebook-tick = Bấm số của những ghi chú bạn muốn chọn.
button-search = Tìm
button-filter = Lọc
button-select = Chọn
button-select-all = Cả { $count }
button-select-none = Bỏ chọn
button-use-selection = Tiếp với { $count }
form-search-title = Tìm kiếm
field-query = Tìm gì
field-query-hint = Phần nào của ghi chú cũng được. Không phân biệt hoa thường hay dấu.
found-in-front = Ở mặt trước
found-in-back = Ở mặt sau
found-in-example = Trong ví dụ
found-in-tags = Trong nhãn
found-in-details = Trong chi tiết
found-in-mnemonic = Trong mẹo nhớ của bạn
refused-query-too-long = Mình tìm được tối đa { $limit } ký tự.
refused-too-many-ticks = Bạn chọn tay được tối đa { $limit } ghi chú. Muốn nhiều hơn, hãy thu hẹp danh sách rồi chọn tất cả.
refused-too-many-selected = Mỗi lần mình đổi được tối đa { $limit } ghi chú. Hãy tìm hoặc lọc để thu hẹp danh sách.
refused-nothing-selected = Hãy chọn một ghi chú trước.
refused-selection-changed = Các ghi chú được chọn đã thay đổi nên mình chưa làm gì. Bạn chọn lại nhé.

## Filters

notebook-filter-ask = Bạn muốn xem ghi chú nào? Bấm lại một bộ lọc để bỏ nó.
notebook-leech-about = Thẻ hay quên là thẻ bạn học mãi vẫn không nhớ.
notebook-filter-deck-ask = Bạn muốn xem bộ thẻ nào?
filter-starred = ⭐ Gắn sao
button-filter-deck = Theo bộ
button-filter-tag = Theo nhãn
button-every-deck = Mọi bộ thẻ
button-clear-filters = Bỏ lọc
form-filter-tag-title = Lọc theo nhãn
field-note-tag = Nhãn
refused-no-such-tag = Không ghi chú nào của bạn có nhãn “{ $tag }”.

## How a note stands

note-status-new = Mới
note-status-learning = Đang học
note-status-learned = Đã thuộc
note-status-postponed = Đã hoãn
note-status-leech = Hay quên
note-due = đến hạn { $when }
note-progress = { $percent }%
note-leech = Thẻ hay quên: học mãi vẫn trôi. Viết lại hoặc thêm mẹo nhớ thường sẽ giúp được.
schedule-fitted = 🎯 Mình đã chỉnh lịch ôn theo trí nhớ của bạn, dựa trên { $count } câu trả lời.

## Changing one note or many

changes-ask =
    { $count ->
        [1] Mình làm gì với ghi chú này?
       *[other] Mình làm gì với { $count } ghi chú này?
    }
notes-and-more = …và { $count } ghi chú nữa
button-star = Gắn sao
button-unstar = Bỏ sao
button-add-tag = Thêm nhãn
button-remove-tag = Gỡ nhãn
button-learned = Đã thuộc
button-postpone = Hoãn
button-resume = Học tiếp
button-move = Chuyển
button-reset = Đặt lại
button-yes-reset = Đặt lại luôn
postpone-ask =
    { $count ->
        [1] Khi nào mình hỏi lại ghi chú này?
       *[other] Khi nào mình hỏi lại { $count } ghi chú này?
    }
move-ask =
    { $count ->
        [1] Chuyển ghi chú này đi đâu? Lịch sử sẽ đi theo.
       *[other] Chuyển { $count } ghi chú này đi đâu? Lịch sử sẽ đi theo.
    }
move-nowhere = Bạn chưa có bộ thẻ riêng nào khác. Hãy tạo một bộ trong “Bộ thẻ” trước.
reset-ask =
    { $count ->
        [1] Xóa tiến độ của ghi chú này? Nó sẽ trở lại như mới.
       *[other] Xóa tiến độ của { $count } ghi chú này? Chúng sẽ trở lại như mới.
    }
note-delete-ask =
    { $count ->
        [1] Xóa ghi chú này? Không thể hoàn tác.
       *[other] Xóa { $count } ghi chú? Không thể hoàn tác.
    }
notes-of-others-stay = Mình sẽ để nguyên { $count } ghi chú do người khác viết.
changed-starred = Đã gắn sao { $count } ghi chú.
changed-unstarred = Đã bỏ sao { $count } ghi chú.
changed-tagged = Đã gắn nhãn { $count } ghi chú.
changed-untagged = Đã gỡ nhãn khỏi { $count } ghi chú.
changed-learned = Đã đánh dấu { $count } ghi chú là đã thuộc.
changed-postpone = Đã hoãn { $count } ghi chú.
changed-resume = Đã đưa { $count } ghi chú trở lại lịch học.
changed-reset = Đã đặt lại { $count } ghi chú.
changed-moved = Đã chuyển { $count } ghi chú.
changed-deleted = Đã xóa { $count } ghi chú.
changed-not = { $count } ghi chú không cần đổi, hoặc bạn không có quyền đổi.

## Pictures, sounds and videos

media-ask = Thêm ảnh, âm thanh hoặc video ngắn vào ghi chú này. Mặt nào đã có tệp thì không cần chữ.
button-media-front = Vào mặt trước
button-media-back = Vào mặt sau
button-other-file = Gửi tệp khác
media-send =
    { $side ->
        [front] Gửi mình ảnh, âm thanh hoặc video cho mặt trước, tối đa { $limit } MB.
       *[back] Gửi mình ảnh, âm thanh hoặc video cho mặt sau, tối đa { $limit } MB.
    }
media-send-how = Ở đây, hãy đính kèm tệp vào { $command }.
media-working = Đang thêm vào ghi chú…
media-added =
    { $side ->
        [front] Đã thêm vào mặt trước.
       *[back] Đã thêm vào mặt sau.
    }
media-removed = Đã gỡ.
media-take-off = Gỡ một tệp
media-take-off-file =
    { $kind ->
        [picture] ✕ 🖼
        [audio] ✕ 🔊
       *[video] ✕ 🎞
    } { $side ->
        [front] Mặt trước, tệp { $number }
       *[back] Mặt sau, tệp { $number }
    }
refused-media-full = Mỗi ghi chú chứa được { $limit } tệp. Hãy gỡ bớt một tệp.
refused-media-too-large = Tệp lớn hơn { $limit } MB nên mình không nhận được.
refused-media-unavailable = Mình không tải được tệp. Bạn gửi lại nhé.
refused-media-unplayable = Thẻ không hiển thị được tệp này. Hãy gửi ảnh, hoặc âm thanh hay video tối đa { $limit } MB, như MP3 hoặc MP4.

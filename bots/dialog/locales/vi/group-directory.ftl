## The directory

directory-title =
    { $place ->
        [workspace] Các nhóm trong không gian làm việc của bạn
       *[public] Các nhóm bạn có thể tham gia
    }
directory-query = Đã tìm: { $query }
directory-empty = Chưa có nhóm nào trong danh bạ. Chủ nhóm có thể thêm nhóm trong mục Quản lý.
directory-no-match = Không có nhóm nào phù hợp. Hãy thử ít từ hơn.
directory-your-name = Các thành viên sẽ thấy bạn với tên { $name }.
directory-button-find = Tìm nhóm
directory-button-search = Tìm kiếm
directory-field-words = Chủ đề, ngôn ngữ hoặc tên

## A group's listing

directory-button-listing = Mô tả và danh bạ
directory-button-describe = Mô tả
directory-field-description = Nhóm này để làm gì?
directory-no-description = Nhóm chưa có mô tả.
directory-button-list = Đưa vào danh bạ
directory-button-unlist = Gỡ khỏi danh bạ
directory-listed =
    { $place ->
        [workspace] Nhóm có trong danh bạ: ai trong không gian làm việc cũng tìm được.
       *[public] Nhóm có trong danh bạ: ai dùng mình cũng tìm được.
    }
directory-unlisted =
    { $place ->
        [workspace] Nhóm chưa có trong danh bạ. Nếu thêm, ai trong không gian làm việc cũng đọc được mô tả, quy định và tên bộ thẻ.
       *[public] Nhóm chưa có trong danh bạ. Nếu thêm, ai dùng mình cũng đọc được mô tả, quy định và tên bộ thẻ.
    }
directory-joining-open = Nhóm đang mở: ai tìm thấy cũng có thể tham gia, nhận bộ thẻ và xem thành viên. Bạn có thể đổi điều này trong quy định.
directory-joining-approval = Ai tìm thấy cũng có thể xin tham gia.
refused-directory-closed = Ở đây không có danh bạ nhóm công khai.
refused-directory-hidden = Điều hành viên đã gỡ nhóm này khỏi danh bạ.
refused-directory-invite-only = Nhóm chỉ nhận qua lời mời sẽ không hiện trong danh bạ.
refused-directory-description = Hãy viết mô tả trước để mọi người tìm được nhóm.
refused-group-description = Mô tả dài tối đa { $limit } ký tự.

## A learner's name and line

profile-button-open = Tên của tôi
profile-button-edit = Đổi tên hoặc giới thiệu
profile-about = Nhóm và bạn bè thấy tên này; nhóm còn thấy dòng giới thiệu của bạn. Người lạ không thấy cả hai.
profile-form-title = Tên và giới thiệu
profile-field-name = Tên mà người khác thấy
profile-field-name-hint = Để trống để dùng tên trên nền tảng này
profile-field-about = Một dòng về bạn
profile-field-about-hint = Ví dụ: bạn đang học gì và vì sao
refused-profile-shape = Tên cần có chữ hoặc số và dài tối đa { $nameCharacters } ký tự. Dòng giới thiệu tối đa { $aboutCharacters }.

## Reports to a group's leaders

group-button-report = Báo cáo
group-report-about = Có vấn đề gì? Ban quản lý nhóm sẽ xem xét. Không ai biết ai đã báo cáo.
group-field-report = Chuyện gì đã xảy ra?
group-report-done = Cảm ơn bạn. Mình sẽ báo khi ban quản lý nhóm xử lý xong.
group-button-reports = Báo cáo · { $count }
group-reports-title = { $name } · báo cáo
group-reports-none = Không có báo cáo nào đang chờ.
group-case =
    { $kind ->
        [post] Bài đăng của { $name }
        [comment] Bình luận của { $name }
       *[member] Về { $name }
    }
group-button-close-report = Đóng báo cáo
group-button-reported = Xoá hoặc cấm
group-report-settled = Xong. Người báo cáo sẽ được thông báo.
